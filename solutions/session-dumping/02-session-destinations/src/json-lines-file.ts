import { appendFileSync } from "node:fs";
import type { Facts, Format } from "./format.js";

export class JsonLinesFile implements Format {
  constructor(private readonly path: string) {}

  emit(facts: Facts): void {
    // As bytes: with two strings, a mutant swaps the arguments and leaves a file that is named after the line.
    const line = Buffer.from(`${JSON.stringify(facts)}\n`);
    appendFileSync(this.path, line);
  }
}
