import type { Connection } from "../src/index.js";

/** What the server does when its turn comes: it sends these lines, and then perhaps loses the connection. */
export interface Turn {
  lines: string[];
  loss?: Error;
  isSlow?: boolean;
}

const TWO_MINUTES = 120_000;

/** Takes the turns in order, and answers `QUIT` whenever it comes. It writes down what the client does. */
export class FakeConnection implements Connection {
  readonly commands: string[] = [];
  readonly message: string[] = [];
  closes = 0;
  hasInterrupted = false;
  hasWaitedInVain = false;
  #turn: Turn = { lines: [] };
  #unfinishedLine = "";
  #isInMessage = false;

  constructor(
    private readonly turns: Turn[],
    private readonly quit: Turn,
  ) {
    this.#take(turns.shift());
  }

  get unread(): readonly string[] {
    return this.#turn.lines;
  }

  write(text: string): void {
    if (this.#turn.loss || this.closes > 0 || text === "") return;
    this.hasInterrupted ||= this.unread.length > 0;
    const lines = (this.#unfinishedLine + text).split("\r\n");
    this.#unfinishedLine = lines.pop() ?? "";
    for (const line of lines) this.#hear(line);
  }

  async readLine(): Promise<string> {
    await (this.#turn.isSlow ? new Promise((resolve) => setTimeout(resolve, TWO_MINUTES)) : undefined);
    this.#turn.isSlow = false;
    if (this.closes > 0) throw new Error("The connection is closed.");
    const line = this.#turn.lines.shift();
    if (line !== undefined) return line;
    this.hasWaitedInVain ||= !this.#turn.loss && !this.#isInMessage && this.#unfinishedLine === "";
    throw this.#turn.loss ?? new Error("The client waits for a reply that will never come.");
  }

  close(): void {
    this.closes++;
  }

  #hear(line: string): void {
    if (this.#isInMessage && line !== ".") return void this.message.push(line);
    this.hasInterrupted ||= this.unread.length > 0;
    this.commands.push(line);
    this.#take(line === "QUIT" ? this.quit : this.turns.shift());
    this.#isInMessage = line === "DATA" && this.unread.some((each) => each.startsWith("3"));
  }

  #take(turn: Turn = { lines: ["503 Unexpected"] }): void {
    this.#turn = { ...turn, lines: [...turn.lines] };
  }
}
