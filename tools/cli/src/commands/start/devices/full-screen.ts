import type { ReadStream, WriteStream } from "node:tty";
import { type Screen, screen } from "../../../terminal/text.js";
import type { Display } from "../pages/terminal-view.js";

// The alternate screen, no cursor, no wrapping at the edge, and bracketed paste.
const enter = "\x1b[?1049h\x1b[?25l\x1b[?7l\x1b[?2004h\x1b[2J";
const leave = "\x1b[?2004l\x1b[?7h\x1b[?25h\x1b[?1049l";
const endings = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGBREAK"] as const;

/** Takes the whole terminal, and gives it back as it was however the process ends. */
export class FullScreen implements Display {
  #shown: readonly string[] = [];
  #isTaken = false;

  constructor(
    private readonly input: ReadStream,
    private readonly output: WriteStream,
  ) {}

  get size(): Screen {
    return screen();
  }

  open({ onResize, onGone }: { onResize(): void; onGone(): void }): void {
    const redraw = (): void => (this.forget(), onResize());
    // A closed terminal can send its signal twice, and one more must not cut the tidying short.
    for (const signal of endings) process.on(signal, onGone);
    process.on("exit", () => this.close()).on("SIGCONT", () => (this.#take(), redraw()));
    this.input.on("end", onGone).on("error", onGone);
    this.output.on("resize", redraw);
    this.#take();
  }

  /** Writes only the rows that differ, so nothing flickers and a selection survives. */
  show(lines: readonly string[]): void {
    if (!this.#isTaken) return;
    const rows = lines.map((line, row) => (line === this.#shown[row] ? "" : `\x1b[${row + 1};1H\x1b[2K${line}`));
    this.#shown = lines;
    if (rows.some(Boolean)) this.output.write(rows.join(""));
  }

  forget(): void {
    this.#shown = [];
  }

  /** Ctrl-Z, which a terminal in raw mode leaves to us. The whole job stops, with the package manager above us. */
  suspend(): void {
    if (process.platform === "win32") return;
    this.close();
    process.kill(0, "SIGTSTP");
    // Reached after `fg`, or at once where there is no shell to stop for.
    process.emit("SIGCONT", "SIGCONT");
  }

  close(): void {
    if (!this.#isTaken) return;
    this.#isTaken = false;
    this.input.setRawMode(false).pause();
    this.output.write(leave);
  }

  #take(): void {
    if (this.#isTaken) return;
    this.#isTaken = true;
    this.input.setRawMode(true).resume();
    this.output.write(enter);
  }
}
