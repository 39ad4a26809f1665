import type { AbsoluteFile } from "./absolute-file.js";
import type { RelativeDirectory } from "./relative-directory.js";
import type { RelativeFile } from "./relative-file.js";

export class AbsoluteDirectory {
  private constructor() {}

  static parse(_text: string): AbsoluteDirectory {
    throw new Error("Not implemented yet");
  }

  directory(_path: RelativeDirectory): AbsoluteDirectory {
    throw new Error("Not implemented yet");
  }

  file(_path: RelativeFile): AbsoluteFile {
    throw new Error("Not implemented yet");
  }

  equals(_other: AbsoluteDirectory): boolean {
    throw new Error("Not implemented yet");
  }

  toString(): string {
    throw new Error("Not implemented yet");
  }
}
