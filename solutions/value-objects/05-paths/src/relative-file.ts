import { posix } from "node:path";
import { endingInName, lastSegmentOf, relative } from "./notation.js";
import { RelativeDirectory } from "./relative-directory.js";

export class RelativeFile {
  private constructor(private readonly text: string) {}

  static parse(text: string): RelativeFile {
    return new RelativeFile(relative(endingInName(text)));
  }

  parent(): RelativeDirectory {
    return RelativeDirectory.parse(posix.dirname(this.text));
  }

  name(): string {
    return lastSegmentOf(this.text);
  }

  equals(other: RelativeFile): boolean {
    return this.text === other.text;
  }

  toString(): string {
    return this.text;
  }
}
