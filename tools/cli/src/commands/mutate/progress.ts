import { clip, inert, screen, wrap } from "../../terminal/text.js";
import { TimeLeft } from "./time-left.js";

interface State {
  judged: number;
  missed: number;
  total: number;
}

const { stderr } = process;
const barWidth = 20;

/** On standard error: one line that is drawn over in a terminal, and a line now and then in a log. */
export class Progress {
  readonly #timeLeft = new TimeLeft();
  #isLive = false;
  #isOn = false;
  #shownAt = -Infinity;
  #line = "";

  /** Until then it shows notes alone. */
  follow(reporters: readonly string[]): void {
    this.#isOn = reporters.some((name) => name.startsWith("progress"));
    this.#isLive = reporters.includes("progress") && stderr.isTTY && process.env.TERM !== "dumb";
    if (this.#isLive) this.#draw("Making mutants, and running the specs without them…");
  }

  show({ judged, missed, total }: State): void {
    if (!this.#isOn) return;
    const now = performance.now();
    const timeLeft = this.#timeLeft.at(now, judged, total);
    if (judged < total && now - this.#shownAt < (this.#isLive ? 100 : 10_000)) return;
    this.#shownAt = now;
    const count = `${judged} of ${total} mutants tried, ${missed} missed${timeLeft ? `, ${timeLeft}` : ""}`;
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
