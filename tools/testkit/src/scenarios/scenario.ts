import type fc from "fast-check";
import type { Call } from "./call.js";

/** A family of whole uses of an exercise's contract. Each is played on the participant's code and on the reference. */
export interface Scenario<Code = never, Input = unknown> {
  /** What happens in it, in a few words. */
  name: string;
  /** Generates plain data: values, a list of steps, which collaborator fails and when. Each play gets its own copy. */
  input: fc.Arbitrary<Input>;
  /** Uses the code, and tells `world` what the rules fix. */
  play(code: Code, input: Input, world: World): void | Promise<void>;
  /** Inputs that are always played, before the generated ones: the cases of a short list, which chance might skip. */
  examples?: NoInfer<Input>[];
  /** How many inputs are generated. 60 if left out. */
  runs?: number;
  /** Leaves timers and the date real, for a scenario that uses sockets. */
  realTime?: true;
  /** In an open exercise, the first stage at which it is played. */
  stage?: number;
}

/** What a scenario has around it while it plays. */
export interface World {
  /**
   * The rule fixes this value, so it must be what the reference gives. Objects are compared by their public fields,
   * and all errors are alike. `what` names the value, as in "the total".
   */
  compare(rule: number, what: string, value: unknown): void;
  /** Several results are right, and this is true of them all, as in "every line has at most 76 characters". */
  check(rule: number, claim: string, holds: boolean): void;
  /** Names a fake collaborator, so that the calls it gets are shown with a difference. */
  role<Role extends object>(name: string, fake: Role): Role;
  /** A `role` whose calls are also kept for `heard`. For commands: the number of queries is seldom fixed. */
  spy<Role extends object>(name: string, fake: Role): Role;
  /** The calls that all spies have got since this was last asked, in order. */
  heard(): Call[];
  /** Shows a step that is no call, as in "the load fails". */
  note(text: string): void;
  /** Makes calls that are not worth showing, such as the many queries behind one `compare`. */
  quietly<Value>(calls: () => Value): Value;
  /** Lets all promise callbacks run. */
  settle(): Promise<void>;
  /** Moves the fake clock on, and runs the timers that fall due. */
  wait(milliseconds: number): Promise<void>;
}

/** The first thing that a scenario saw their code do wrong. */
export interface Difference {
  rule: number;
  /** The calls that lead to it, as lines of code. */
  calls: string[];
  /** What was wrong after them. */
  lines: string[];
}

export interface PlayOptions {
  seeds: readonly number[];
  /** Looks for the smallest input that shows a difference, and gives its calls. */
  shrink?: boolean;
  /** Looks at this rule alone. */
  rule?: number;
  /** Leaves out the scenarios of later stages. */
  stage?: number;
}

/** Ties the type of `play`'s input to its generator. */
export function scenario<Code, Input>(definition: Scenario<Code, Input>): Scenario<Code, Input> {
  return definition;
}
