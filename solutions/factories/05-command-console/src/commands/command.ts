export interface Command {
  /** Does the work, and gives the answer. */
  run(): string;
}

export const notUnderstood: Command = { run: () => "error" };
