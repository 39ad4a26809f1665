import type { MutantSwitch } from "../../mutants/mutant.js";
import type { Reach, TestId } from "../run.js";
import type { Job } from "../spec-file-runner.js";

export const hitLimitMessage = "The mutant's code ran far more often than the original's";

/** The mutant switch for one run: which mutant is on, and who reaches which. */
export class MutantTracker {
  hits = 0;
  readonly switch: MutantSwitch & { active: string };
  readonly #reached = new Map<TestId | undefined, Set<string>>();
  readonly #tallies = new Map<string, { hits: number; lastIn: Set<string> | undefined }>();
  #current = new Set<string>();
  #closed = false;

  constructor(private readonly job: Job) {
    this.#reached.set(undefined, this.#current);
    // These two run at nearly every step of the code under test, so each does no more than this job needs.
    const { id: active, hitLimit = Infinity, reachLimit } = job.mutant ?? {};
    let reachesLeft = reachLimit ?? 0;
    const count = (): void => {
      if (--reachesLeft >= 0 || this.#closed) return;
      this.hits = hitLimit + 1;
      throw new Error(hitLimitMessage);
    };
    this.switch = {
      active: active ?? "",
      is: (id) => id === active && this.#hit(hitLimit),
      reach: job.recordReach ? (...ids) => this.#record(ids) : reachLimit === undefined ? () => {} : count,
    };
  }

  /** From now on, reach is credited to this test, or with none to the spec file. */
  credit(test?: TestId): void {
    if (!this.job.recordReach) return;
    this.#current = this.#reached.get(test) ?? new Set();
    this.#reached.set(test, this.#current);
  }

  /** Code that outlives its run, in a library's hands, goes back to what was written. */
  close(): void {
    this.#closed = true;
  }

  reach(): Reach {
    const reach: Reach = { byTest: {}, byFile: {}, hits: {} };
    for (const [id, { hits }] of this.#tallies) reach.hits[id] = hits;
    for (const [test, ids] of this.#reached) {
      if (test === undefined) reach.byFile[this.job.spec.key] = [...ids];
      else reach.byTest[test] = [...ids];
    }
    return reach;
  }

  #hit(limit: number): boolean {
    if (this.#closed) return false;
    if (++this.hits > limit) throw new Error(hitLimitMessage);
    return true;
  }

  #record(ids: string[]): void {
    for (const id of ids) {
      let tally = this.#tallies.get(id);
      if (!tally) this.#tallies.set(id, (tally = { hits: 0, lastIn: undefined }));
      tally.hits++;
      if (tally.lastIn !== this.#current) tally.lastIn = this.#current.add(id);
    }
  }
}
