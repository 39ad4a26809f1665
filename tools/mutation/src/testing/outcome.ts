import type { Failure, TestId } from "../runner/run.js";

export type Outcome =
  | { kind: "caught"; by: TestId[]; failure?: Failure }
  | { kind: "timedOut"; by: TestId[] }
  /** `untested`: tests should have run and none did, so nothing is known. */
  | { kind: "missed"; reachedBy: TestId[]; untested?: true };
