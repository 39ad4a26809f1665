import { CannotRun } from "@redbar/mutation";
import { asJson, objectIn } from "./json.js";

/** A kind of JSON file that Redbar keeps. Each starts with a field such as `"schema": "redbar/progress/v1"`. */
export class StoredFormat<Content extends object> {
  constructor(
    private readonly name: string,
    private readonly version: number,
    private readonly isSound: (content: Record<string, unknown>) => boolean,
    /** The oldest version that is read as it is, where later ones have only added to it. */
    private readonly oldest: number = version,
  ) {}

  print(content: Content): string {
    return asJson({ schema: `redbar/${this.name}/v${this.version}`, ...content });
  }

  /** Nothing, when the text is damaged. A newer version is refused, since writing it back would lose what it adds. */
  parse(text: string, file: string): Content | undefined {
    const { schema, ...content } = objectIn(text) ?? {};
    const version = Number(new RegExp(`^redbar/${this.name}/v(\\d+)$`).exec(String(schema))?.[1]);
    if (version > this.version)
      throw new CannotRun(
        `${file} was written by a newer Redbar (${String(schema)}), so it is left as it is. Use that Redbar: run \`npm install\` in its folder, then \`npx redbar\` there.`,
      );
    return version >= this.oldest && this.isSound(content) ? (content as Content) : undefined;
  }
}
