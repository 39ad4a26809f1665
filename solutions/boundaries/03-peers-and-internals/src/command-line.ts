import { WorkingDirectory } from "./working-directory.js";

export interface Shell {
  execute(command: string, directory: string): void;
}

export class CommandLine {
  private directory: WorkingDirectory;

  constructor(
    private readonly shell: Shell,
    startingDirectory: string,
  ) {
    this.directory = new WorkingDirectory(startingDirectory);
  }

  changeDirectory(path: string): void {
    this.directory = this.directory.follow(path);
  }

  run(command: string): void {
    this.shell.execute(command, this.directory.path);
  }
}
