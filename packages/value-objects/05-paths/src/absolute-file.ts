import type { AbsoluteDirectory } from "./absolute-directory.js";

export class AbsoluteFile {
  private constructor() {}

  static parse(_text: string): AbsoluteFile {
    throw new Error("Not implemented yet");
  }

  parent(): AbsoluteDirectory {
    throw new Error("Not implemented yet");
  }

  name(): string {
    throw new Error("Not implemented yet");
  }

  equals(_other: AbsoluteFile): boolean {
    throw new Error("Not implemented yet");
  }

  toString(): string {
    throw new Error("Not implemented yet");
  }
}
