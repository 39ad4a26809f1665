import { posix } from "node:path";

export interface Shell {
  execute(command: string, directory: string): void;
}

export class CommandLine {
  readonly #shell: Shell;
  readonly #trail: string[];

  constructor(shell: Shell, startingDirectory: string) {
    this.#shell = shell;
    this.#trail = [startingDirectory];
  }

  changeDirectory(path: string): void {
    this.#trail.push(path);
  }

  run(command: string): void {
    this.#shell.execute(
      command,
      this.#trail.reduce((from, path) => posix.resolve(from, path)),
    );
  }
}
