import type { RelativeFile } from "./relative-file.js";

export class RelativeDirectory {
  private constructor() {}

  static parse(_text: string): RelativeDirectory {
    throw new Error("Not implemented yet");
  }

  directory(_path: RelativeDirectory): RelativeDirectory {
    throw new Error("Not implemented yet");
  }

  file(_path: RelativeFile): RelativeFile {
    throw new Error("Not implemented yet");
  }

  equals(_other: RelativeDirectory): boolean {
    throw new Error("Not implemented yet");
  }

  toString(): string {
    throw new Error("Not implemented yet");
  }
}
