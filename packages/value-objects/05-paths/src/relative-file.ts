import type { RelativeDirectory } from "./relative-directory.js";

export class RelativeFile {
  private constructor() {}

  static parse(_text: string): RelativeFile {
    throw new Error("Not implemented yet");
  }

  parent(): RelativeDirectory {
    throw new Error("Not implemented yet");
  }

  name(): string {
    throw new Error("Not implemented yet");
  }

  equals(_other: RelativeFile): boolean {
    throw new Error("Not implemented yet");
  }

  toString(): string {
    throw new Error("Not implemented yet");
  }
}
