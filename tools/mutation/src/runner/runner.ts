import { randomInt } from "node:crypto";
import { availableParallelism } from "node:os";
import { collectEarly, collectEarlyFlag } from "./collect-early.js";
import { absolutePath } from "./manifest.js";
import { optimiseLate } from "./optimise-late.js";
import type { Replay } from "./replay.js";
import {
  addResult,
  emptyResult,
  isDecided,
  type Run,
  type RunResult,
  type SpecFile,
  specKey,
  specKeyOf,
} from "./run.js";
import { Seat } from "./seat.js";
import type { Server } from "./server.js";
import { startServer } from "./start-server.js";
import { findVitest } from "./vitest/installation.js";
import type { Settings } from "./vitest/start-vitest.js";

export interface RunnerOptions {
  settings: Settings;
  /** Uses the Vitest that is installed for this folder. */
  vitestFrom?: string;
  workers?: number;
  /** A worker that grows past this is ended. */
  memoryBytes?: number;
  /** It will stay open for hours, so level memory matters more than a quick start, here and in its workers. */
  longLived?: boolean;
}

/** On a large machine, the other workers start when there is work for them. */
const startedAhead = 4;
const sameEverywhere = { NO_COLOR: "1", FORCE_COLOR: undefined, TZ: "UTC", LC_ALL: "en_US.UTF-8" };

/** Runs specs against any number of versions of some code, in warm workers. Runs may be asked for all at once. */
export class Runner {
  readonly #server: Promise<Server>;
  readonly #seats: Seat[];
  readonly #free: Seat[];
  readonly #waiting: ((seat: Seat) => void)[] = [];
  readonly #givingWay: ((seat: Seat) => void)[] = [];
  readonly #closing = new AbortController();

  /** Returns at once: Vitest and the workers start side by side, while the caller prepares its runs. */
  constructor({
    settings,
    vitestFrom,
    workers = availableParallelism(),
    memoryBytes = 768 * 2 ** 20,
    longLived,
  }: RunnerOptions) {
    optimiseLate();
    if (longLived) collectEarly();
    const nodeFlags = longLived ? [collectEarlyFlag] : [];
    const vitestManifest = findVitest(vitestFrom);
    const place =
      settings.kind === "project"
        ? // One seed for all workers, so that a test which draws values reaches the same code in each.
          { cwd: settings.root, env: { REDBAR_SEED: process.env.REDBAR_SEED || String(randomInt(1, 2 ** 30)) } }
        : // Node takes a tenth of a second to read extra certificates, which a self-contained version has no use for.
          { cwd: undefined, env: { ...sameEverywhere, NODE_EXTRA_CA_CERTS: undefined } };
    this.#seats = Array.from(
      { length: workers },
      (_, index) => new Seat(index + 1, { vitestManifest, memoryBytes, nodeFlags, ...place }),
    );
    for (const seat of this.#seats.slice(0, startedAhead)) seat.warmUp();
    this.#free = [...this.#seats];
    this.#server = startServer(vitestManifest, settings);
    this.#server.catch(() => {});
  }

  /** The spec files of a project. If its config keeps them from running side by side, so does this runner. */
  async findSpecs(root: string): Promise<SpecFile[]> {
    const server = await this.#server;
    if (!server.allowsParallelFiles) await this.restart({ oneAtATime: true });
    return server.findSpecs(root);
  }

  /** After `findSpecs`: the files that the project's `globalSetup` ran, as they are written. */
  async loadedBySetUp(): Promise<string[]> {
    return [...((await this.#server).loadedBySetUp ?? [])];
  }

  /** A run whose signal is aborted rejects when its turn comes, or as soon as its spec file ends. */
  run(run: Run, signal?: AbortSignal, replay?: Replay): Promise<RunResult> {
    return this.#inSeat(
      (seat) => this.#runIn(seat, run, signal, replay),
      run.givesWay ? this.#givingWay : this.#waiting,
    );
  }

  /** Makes the run twice over in one worker, which shows whether it leaves anything behind there. */
  runTwice(run: Run, signal?: AbortSignal): Promise<[RunResult, RunResult]> {
    return this.#inSeat(async (seat) => {
      const first = await this.#runIn(seat, run, signal);
      const isSpoilt = first.stall !== undefined || first.hazards.length > 0;
      return [first, isSpoilt ? first : await this.#runIn(seat, { ...run, detailed: false }, signal)];
    });
  }

  /** Ends the warm workers, and whatever state they hold. No run may be under way. */
  async restart({ oneAtATime = false }: { oneAtATime?: boolean } = {}): Promise<void> {
    if (oneAtATime) this.#free.splice(1);
    await Promise.all(this.#seats.map((seat) => seat.clear()));
  }

  async close(): Promise<void> {
    this.#closing.abort();
    await Promise.all([
      this.restart(),
      this.#server.then(
        (server) => server.close(),
        () => {},
      ),
    ]);
  }

  async #inSeat<T>(work: (seat: Seat) => Promise<T>, queue = this.#waiting): Promise<T> {
    const seat = this.#free.shift() ?? (await new Promise<Seat>((resolve) => queue.push(resolve)));
    try {
      return await work(seat);
    } finally {
      const next = this.#waiting.shift() ?? this.#givingWay.shift();
      if (next) next(seat);
      // The seat that has just worked is the warmest.
      else this.#free.unshift(seat);
    }
  }

  async #runIn(
    seat: Seat,
    { version, specs, isolated, ...run }: Run,
    signal?: AbortSignal,
    replay?: Replay,
  ): Promise<RunResult> {
    const server = await this.#server;
    const stopIfAborted = (): void => [signal, this.#closing.signal].forEach((each) => each?.throwIfAborted());
    const total = emptyResult();
    for (const spec of specs) {
      const key = specKey(spec);
      const only = run.only?.filter((test) => specKeyOf(test) === key);
      if (only?.length === 0) continue;
      stopIfAborted();

      const { lane, tags } = await server.placementOf(spec, version);
      const file = { key, path: spec.path, absolutePath: absolutePath(version.root, spec.path), tags };
      const job = { ...run, only, root: version.root, spec: file };
      const perform = (): Promise<RunResult> => seat.run(server, lane, version, job, isolated || spec.isolated);
      addResult(total, await (replay?.resultOf(version, job, perform) ?? perform()));
      if (total.stall || isDecided(total, run)) break;
    }
    stopIfAborted();
    return total;
  }
}
