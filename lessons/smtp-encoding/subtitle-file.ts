import { writeFileSync } from "node:fs";

export interface Subtitles {
  save(lines: string[]): void;
}

export class SubtitleFile implements Subtitles {
  constructor(private readonly path: string) {}

  save(lines: string[]): void {
    writeFileSync(this.path, lines.join("\r\n"), "utf8");
  }
}
