import { availableParallelism } from "node:os";
import { absolutePath } from "./manifest.js";
import { emptyResult, isDecided, type Run, type RunResult, type SpecFile, specKey, specKeyOf } from "./run.js";
import { Seat } from "./seat.js";
import { findVitest } from "./vitest/installation.js";
import { ModuleServer, type Settings } from "./vitest/module-server.js";

export interface RunnerOptions {
  settings: Settings;
  /** Uses the Vitest that is installed for this folder. */
  vitestFrom?: string;
  workers?: number;
  /** A worker that grows past this is ended. */
  memoryBytes?: number;
}

/** Runs specs against any number of versions of some code, in warm workers. Runs may be asked for all at once. */
export class Runner {
  readonly #server: Promise<ModuleServer>;
  readonly #seats: Seat[];
  readonly #free: Seat[];
  readonly #waiting: ((seat: Seat) => void)[] = [];
  readonly #closing = new AbortController();

  /** Returns at once: Vitest and the workers start side by side, while the caller prepares its runs. */
  constructor({ settings, vitestFrom, workers = availableParallelism(), memoryBytes = 768 * 2 ** 20 }: RunnerOptions) {
    const vitestManifest = findVitest(vitestFrom);
    const cwd = settings.kind === "project" ? settings.root : undefined;
    this.#seats = Array.from(
      { length: workers },
      (_, index) => new Seat(index + 1, { vitestManifest, cwd, memoryBytes }),
    );
    this.#free = [...this.#seats];
    this.#server = ModuleServer.start(vitestManifest, settings);
    this.#server.catch(() => {});
  }

  async findSpecs(root: string): Promise<SpecFile[]> {
    return (await this.#server).findSpecs(root);
  }

  /** A run whose signal is aborted rejects when its turn comes, or as soon as its spec file ends. */
  async run({ version, specs, isolated, ...run }: Run, signal?: AbortSignal): Promise<RunResult> {
    const server = await this.#server;
    const seat = this.#free.shift() ?? (await new Promise<Seat>((resolve) => this.#waiting.push(resolve)));
    try {
      const total = emptyResult();
      for (const spec of specs) {
        const key = specKey(spec);
        const only = run.only?.filter((test) => specKeyOf(test) === key);
        if (only?.length === 0) continue;
        for (const each of [signal, this.#closing.signal]) each?.throwIfAborted();

        const { lane, tags } = server.placementOf(spec, version);
        const file = { key, path: spec.path, absolutePath: absolutePath(version.root, spec.path), tags };
        add(total, await seat.run(server, lane, version, { ...run, only, root: version.root, spec: file }, isolated));
        if (total.stall || isDecided(total, run)) break;
      }
      for (const each of [signal, this.#closing.signal]) each?.throwIfAborted();
      return total;
    } finally {
      const next = this.#waiting.shift();
      if (next) next(seat);
      else this.#free.push(seat);
    }
  }

  async close(): Promise<void> {
    this.#closing.abort();
    await Promise.all([
      ...this.#seats.map((seat) => seat.close()),
      this.#server.then(
        (server) => server.close(),
        () => {},
      ),
    ]);
  }
}

function add(total: RunResult, part: RunResult): void {
  total.tests.push(...part.tests);
  total.suiteFailures.push(...part.suiteFailures);
  total.stall = part.stall;
  total.mutantHits += part.mutantHits;
  total.longestStepCpuMs = Math.max(total.longestStepCpuMs, part.longestStepCpuMs);
  Object.assign(total.reach.byTest, part.reach.byTest);
  Object.assign(total.reach.byFile, part.reach.byFile);
  for (const [id, hits] of Object.entries(part.reach.hits)) total.reach.hits[id] = (total.reach.hits[id] ?? 0) + hits;
}
