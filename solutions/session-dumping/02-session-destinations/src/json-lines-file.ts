import { appendFileSync } from "node:fs";
import type { Facts, Format } from "./format.js";

export class JsonLinesFile implements Format {
  constructor(private readonly path: string) {}

  emit(facts: Facts): void {
    appendFileSync(this.path, `${JSON.stringify(facts)}\n`);
  }
}
