import { clip, paint, print, screen } from "../terminal/text.js";

/** Lines that stay, above a bar that is redrawn. A log gets the lines alone. */
export class Progress {
  readonly #isLive = process.stdout.isTTY && process.env.TERM !== "dumb";
  #done = 0;

  constructor(private readonly steps: number) {
    this.#draw();
  }

  step(): void {
    this.#done++;
    this.#draw();
  }

  say(line: string): void {
    this.clear();
    print([line]);
    this.#draw();
  }

  clear(): void {
    if (this.#isLive) process.stdout.write("\r\x1b[K");
  }

  #draw(): void {
    if (!this.#isLive || this.#done >= this.steps) return this.clear();
    const filled = Math.floor((30 * this.#done) / this.steps);
    const bar = `${paint.green("█".repeat(filled))}${paint.dim("░".repeat(30 - filled))}`;
    process.stdout.write(`\r${clip(`${bar} ${this.#done} of ${this.steps} exercises`, screen().columns - 1)}\x1b[K`);
  }
}
