import type { Node, Program, TypeChecker } from "typescript";
import type { Change } from "./change.js";

/** One kind of bug. It is shown every node of a file that runs. */
export interface Operator {
  name: string;
  mutate(node: Node, types: Types): Mutation[];
}

export interface Types {
  program: Program;
  checker: TypeChecker;
}

export interface Mutation {
  /** The code that a report shows, which is widened to hold all the changes. */
  at: Node;
  changes: Change[];
  /** Completes "nothing fails when …". */
  description: string;
  /** Set where only the compiler can tell whether the result compiles. Asking it is slow. */
  doubtful?: boolean;
}
