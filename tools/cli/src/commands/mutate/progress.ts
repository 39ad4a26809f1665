import { clip, inert, screen, wrap } from "../../terminal/text.js";

interface State {
  judged: number;
  missed: number;
  total: number;
}

const { stderr } = process;
const barWidth = 20;

/** On standard error: one line that is drawn over in a terminal, and a line now and then in a log. */
export class Progress {
  readonly #isLive = stderr.isTTY && process.env.TERM !== "dumb";
  #shownAt = -Infinity;
  #line = "";

  constructor() {
    if (this.#isLive) this.#draw("Making mutants, and running the specs without them…");
  }

  show({ judged, missed, total }: State): void {
    const now = performance.now();
    if (judged < total && now - this.#shownAt < (this.#isLive ? 100 : 10_000)) return;
    this.#shownAt = now;
    const count = `${judged} of ${total} mutants tried, ${missed} missed`;
    const filled = Math.floor((barWidth * judged) / total);
    if (this.#isLive) this.#draw(`${"█".repeat(filled)}${"░".repeat(barWidth - filled)} ${count}`);
    else if (count !== this.#line) stderr.write(`${(this.#line = count)}\n`);
  }

  note(note: string): void {
    const line = this.#line;
    this.end();
    stderr.write(`${wrap(inert(note), this.#isLive ? screen().columns : Infinity, "! ").join("\n")}\n`);
    if (this.#isLive) this.#draw(line);
  }

  end(): void {
    if (this.#isLive) this.#draw("");
  }

  #draw(line: string): void {
    this.#line = line;
    stderr.write(`\r\x1b[K${clip(line, (stderr.columns || 80) - 1)}`);
  }
}
