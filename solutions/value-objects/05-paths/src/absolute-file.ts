import { posix } from "node:path";
import { AbsoluteDirectory } from "./absolute-directory.js";
import { absolute, endingInName, lastSegmentOf } from "./notation.js";

export class AbsoluteFile {
  private constructor(private readonly text: string) {}

  static parse(text: string): AbsoluteFile {
    return new AbsoluteFile(absolute(endingInName(text)));
  }

  parent(): AbsoluteDirectory {
    return AbsoluteDirectory.parse(posix.dirname(this.text));
  }

  name(): string {
    return lastSegmentOf(this.text);
  }

  equals(other: AbsoluteFile): boolean {
    return this.text === other.text;
  }

  toString(): string {
    return this.text;
  }
}
