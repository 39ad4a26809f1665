import { appendFileSync } from "node:fs";
import type { Facts, Format } from "./format.js";

export class JsonLinesFile implements Format {
  constructor(private readonly file: string) {}

  emit({ expiryTime, target, owner }: Facts): void {
    const spaced = JSON.stringify({ expiryTime, target, owner }, undefined, 1).replaceAll("\n", "");
    appendFileSync(this.file, `${spaced}\n`, "utf8");
  }
}
