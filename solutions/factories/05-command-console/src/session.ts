import { type Command, notUnderstood } from "./commands/command.js";
import type { Terminal } from "./given/terminal.js";
import type { Request } from "./request.js";

export interface Syntax {
  read(line: string): Request | undefined;
}

export interface Commands {
  createFrom(request: Request): Command;
}

export class Session implements Terminal {
  constructor(
    private readonly syntax: Syntax,
    private readonly commands: Commands,
  ) {}

  enter(line: string): string {
    const request = this.syntax.read(line);
    const command = request ? this.commands.createFrom(request) : notUnderstood;
    return command.run();
  }
}
