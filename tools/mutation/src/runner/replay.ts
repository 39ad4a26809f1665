import { manifestOf } from "./manifest.js";
import { absolutePath } from "./paths.js";
import type { RunResult, Version } from "./run.js";
import type { Job } from "./spec-file-runner.js";

interface Recording {
  /** The manifest's key of each module that it loaded. */
  loaded: [file: string, key: string | undefined][];
  result: RunResult;
}

/**
 * One round of runs, such as the check of one save. A spec file's run is not made again if the round before made it
 * on the same code. Each recording answers once a round, so a run that is repeated to test its result is a second run.
 */
export class Replay {
  readonly #earlier = new Map<string, Recording[]>();
  readonly #recorded = new Map<string, Recording[]>();
  #isWhole = false;

  /** A round that was cut short also hands on what it inherited and had no time to use. */
  constructor(before?: Replay) {
    if (!before) return;
    for (const [key, recordings] of [...before.#recorded, ...(before.#isWhole ? [] : before.#earlier)])
      this.#earlier.set(key, [...(this.#earlier.get(key) ?? []), ...recordings].slice(0, mostPerRun));
  }

  /** Every run of the round has been asked for. */
  finish(): void {
    this.#isWhole = true;
    this.#earlier.clear();
  }

  async resultOf(version: Version, job: Job, perform: () => Promise<RunResult>): Promise<RunResult> {
    if (job.live) return perform();
    const { keys } = manifestOf(version);
    const key = keyOf(version, job);
    const candidates = this.#earlier.get(key) ?? [];
    const index = candidates.findIndex(({ loaded }) => loaded.every(([file, was]) => keys[file] === was));
    const [known] = index < 0 ? [] : candidates.splice(index, 1);
    const result = known?.result ?? (await perform());
    if (result.loaded && !metALimit(result, job)) {
      const recording = known ?? { result, loaded: result.loaded.map((file) => [file, keys[file]]) };
      this.#recorded.set(key, [...(this.#recorded.get(key) ?? []), recording]);
    }
    return result;
  }
}

/** Runs that differ in their code alone, such as one for each fault, share a key. */
const mostPerRun = 200;

/** Limits are left out, since they follow the machine's speed. Data counts whole: a spec may read it in any way. */
function keyOf(version: Version, job: Job): string {
  const { root, spec, only, bailExcept, bailOnTimeout, mutant, recordReach, detailed, seed, reversed } = job;
  const data = Object.keys(version.files)
    .filter((file) => !file.endsWith(".ts"))
    .map((file) => manifestOf(version).keys[absolutePath(root, file)]);
  const asked = [only, bailExcept, bailOnTimeout, mutant?.id, recordReach, detailed, seed, reversed];
  const conditions = [job.timeZone, job.locale, job.allowOnly];
  return JSON.stringify([root, spec.key, ...asked, ...conditions, job.clockShiftMs !== undefined, data]);
}

function metALimit({ stall, tests, suiteFailures, mutantHits }: RunResult, { mutant }: Job): boolean {
  const causes = [...tests, ...suiteFailures].map(({ failure }) => failure?.cause);
  return stall !== undefined || causes.includes("timeout") || mutantHits > (mutant?.hitLimit ?? Infinity);
}
