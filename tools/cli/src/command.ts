import type { Command as Parser } from "commander";
import type { ExitStatus } from "./exit-status.js";

/** One folder of `commands/`. Declaring is cheap; the work is imported only when the command runs. */
export interface Command {
  name: string;
  audience: "Participants" | "Anyone" | "Instructors" | "Authors";
  summary: string;
  /** Whole command lines, each with what it does. */
  examples: [line: string, effect: string][];
  /** Adds arguments and options. */
  declare(parser: Parser): void;
  /** Gets the declared arguments, then the options. Throws `CannotRun` for the user's mistakes. */
  run(...args: never[]): Promise<ExitStatus>;
}
