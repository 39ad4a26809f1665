import type { Terminal } from "./given/terminal.js";

/** Sends a line that starts with the prefix to a terminal where nothing changes. */
export class Trials implements Terminal {
  constructor(
    private readonly prefix: string,
    private readonly real: Terminal,
    private readonly trial: Terminal,
  ) {}

  enter(line: string): string {
    return line.startsWith(this.prefix) ? this.trial.enter(line.slice(this.prefix.length)) : this.real.enter(line);
  }
}
