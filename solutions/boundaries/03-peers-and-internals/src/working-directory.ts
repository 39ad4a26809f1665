import { posix } from "node:path";

export class WorkingDirectory {
  constructor(readonly path: string) {}

  follow(path: string): WorkingDirectory {
    return new WorkingDirectory(posix.resolve(this.path, path));
  }
}
