import { relative } from "./notation.js";
import { RelativeFile } from "./relative-file.js";

export class RelativeDirectory {
  private constructor(private readonly text: string) {}

  static parse(text: string): RelativeDirectory {
    return new RelativeDirectory(relative(text));
  }

  directory(path: RelativeDirectory): RelativeDirectory {
    return RelativeDirectory.parse(`${this}/${path}`);
  }

  file(path: RelativeFile): RelativeFile {
    return RelativeFile.parse(`${this}/${path}`);
  }

  equals(other: RelativeDirectory): boolean {
    return this.text === other.text;
  }

  toString(): string {
    return this.text;
  }
}
