import type { Content } from "./page.js";

/** Which part of a long page is in view. */
export class Scroll {
  #top = 0;
  #rows = 1;
  #focus = "";

  /** Whether the key is one that scrolls. */
  press(key: string): boolean {
    const step = stepOf(key, this.#rows);
    this.#top += step ?? 0;
    return step !== undefined;
  }

  view({ lines, focus }: Content, rows: number): { lines: string[]; above: number; below: number } {
    if (focus && `${focus} ${rows}` !== this.#focus) {
      this.#top = Math.min(focus[0], Math.max(this.#top, focus[1] - rows + 1));
      this.#focus = `${focus} ${rows}`;
    }
    this.#rows = rows;
    this.#top = Math.max(0, Math.min(this.#top, lines.length - rows));
    const end = this.#top + rows;
    return { lines: lines.slice(this.#top, end), above: this.#top, below: Math.max(0, lines.length - end) };
  }
}

/** How many lines a key moves by. */
export function stepOf(key: string, rows: number): number | undefined {
  const page = Math.max(1, rows - 1);
  const steps: Record<string, number> = {
    up: -1,
    k: -1,
    down: 1,
    j: 1,
    pageup: -page,
    pagedown: page,
    space: page,
    home: -Infinity,
    end: Infinity,
  };
  return steps[key];
}
