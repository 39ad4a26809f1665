import { AbsoluteFile } from "./absolute-file.js";
import { absolute } from "./notation.js";
import type { RelativeDirectory } from "./relative-directory.js";
import type { RelativeFile } from "./relative-file.js";

export class AbsoluteDirectory {
  private constructor(private readonly text: string) {}

  static parse(text: string): AbsoluteDirectory {
    return new AbsoluteDirectory(absolute(text));
  }

  directory(path: RelativeDirectory): AbsoluteDirectory {
    return AbsoluteDirectory.parse(`${this}/${path}`);
  }

  file(path: RelativeFile): AbsoluteFile {
    return AbsoluteFile.parse(`${this}/${path}`);
  }

  equals(other: AbsoluteDirectory): boolean {
    return this.text === other.text;
  }

  toString(): string {
    return this.text;
  }
}
