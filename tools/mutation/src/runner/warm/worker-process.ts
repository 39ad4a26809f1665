import { Child } from "../child.js";
import { type Manifest, manifestOf } from "../manifest.js";
import { emptyResult, type RunResult, type Version } from "../run.js";
import type { RunnerSettings } from "../spec-file-runner.js";
import { StatusFile } from "../test-process/status-file.js";
import { collectEarlyFlag } from "./collect-early.js";
import type { Answer, Call, Reply, Request, WarmJob, WorkerConfig } from "./messages.js";
import type { ModuleServer } from "./server/module-server.js";
import { WarmStartFailed } from "./start-check.js";

export type WorkerSettings = RunnerSettings & { longLived?: boolean };

/** What a job runs on. */
interface Context {
  server: ModuleServer;
  config: WorkerConfig;
  version: Version;
}

/** The host's end of one worker. It can be started before its config is known, to load Vitest meanwhile. */
export class WorkerProcess {
  readonly #child: Child<Request, Reply>;
  readonly #lastStatus: Promise<ReturnType<StatusFile["finish"]>>;
  #context?: Context;
  #knownManifest?: Manifest;

  constructor(
    private readonly settings: WorkerSettings,
    private readonly slot: number,
    execArgv: readonly string[],
  ) {
    const { installation, env, longLived } = settings;
    const status = StatusFile.nameless();
    this.#child = new Child("warm/worker/main.js", {
      cwd: settings.settings.kind === "project" ? settings.settings.root : undefined,
      env: { ...env, REDBAR_VITEST: JSON.stringify(installation) },
      execArgv: ["--experimental-import-meta-resolve", "--no-warnings", ...execArgv].concat(
        longLived ? collectEarlyFlag : [],
      ),
      file: status.descriptor,
    });
    this.#child.process.on("message", (message: Call) => message.type === "call" && void this.#answer(message));
    this.#lastStatus = this.#child.closed.then(() => status.finish());
  }

  /** False once it has died, or was ended for holding state or memory that the next run must not inherit. */
  get isAlive(): boolean {
    return this.#child.isAlive;
  }

  async run(context: Context, job: WarmJob, signal?: AbortSignal): Promise<RunResult> {
    const { server, config, version } = context;
    const isNew = !this.#context;
    this.#context = context;
    if (isNew) await this.#start(config);

    const manifest = manifestOf(version);
    const news = manifest === this.#knownManifest ? {} : { manifest };
    this.#knownManifest = manifest;
    const startedAt = Date.now();
    const { result, mustEnd } = (await this.#child.ask({ type: "job", job: { ...job, ...news } }, signal)) ?? {};
    if (mustEnd) void this.stop();
    if (result) return Object.assign(result, { startedAt });

    const { cause, test, places } = await this.#lastStatus;
    const stall = { cause, file: job.spec.path, test, places: server.originalPlaces(config, version, places) };
    return { ...emptyResult(), startedAt, stall };
  }

  stop(): Promise<void> {
    return this.#child.end();
  }

  async #start(config: WorkerConfig): Promise<void> {
    const { memoryBytes } = this.settings;
    const reply = await this.#child.ask({ type: "start", config, slot: this.slot, memoryBytes });
    if (reply && !reply.error) return;
    await this.stop();
    throw new WarmStartFailed(reply?.error ?? this.#child.lastWords);
  }

  async #answer({ id, method, args }: Call): Promise<void> {
    if (!this.#context) return;
    const { server, config, version } = this.#context;
    const outcome = await server.answer(config, version, method, args).then(
      (value) => ({ value }),
      ({ message, code }: NodeJS.ErrnoException) => ({ error: { message, code } }),
    );
    if (this.isAlive) this.#child.process.send({ type: "answer", id, ...outcome } satisfies Answer);
  }
}
