import { AbsoluteFile } from "./absolute-file.js";
import { InvalidPath } from "./given/invalid-path.js";
import type { RelativeDirectory } from "./relative-directory.js";
import type { RelativeFile } from "./relative-file.js";

export class AbsoluteDirectory {
  readonly #names: readonly string[];

  private constructor(names: readonly string[]) {
    this.#names = names;
  }

  static parse(text: string): AbsoluteDirectory {
    if (!/^\//.test(text) || /\/\.\.(\/|$)/.test(text)) throw new InvalidPath(`directory ${text}`);
    return new AbsoluteDirectory(text.split("/").filter((segment) => !/^\.?$/.test(segment)));
  }

  directory(path: RelativeDirectory): AbsoluteDirectory {
    const tail = path.toString();
    return tail === "." ? this : new AbsoluteDirectory([...this.#names, ...tail.split("/")]);
  }

  file(path: RelativeFile): AbsoluteFile {
    return AbsoluteFile.parse(["", ...this.#names, path.toString()].join("/"));
  }

  equals(other: AbsoluteDirectory): boolean {
    return this.toString() === other.toString();
  }

  toString(): string {
    return `/${this.#names.join("/")}`;
  }
}
