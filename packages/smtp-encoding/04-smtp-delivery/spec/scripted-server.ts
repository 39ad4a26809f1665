import { setImmediate as nextTurn } from "node:timers/promises";
import type { Connection, Server } from "../src/index.js";

/** The lines of a reply, or the error with which the connection is lost instead. */
export type Answer = string[] | Error;

/** Answers by what they answer: `greeting`, a verb such as `RCPT`, a whole command, or `message` for the final dot. */
export type Script = Record<string, Answer>;

const willing: Script = {
  greeting: ["220 Ready"],
  EHLO: ["250 Hello"],
  MAIL: ["250 Sender OK"],
  RCPT: ["250 Recipient OK"],
  DATA: ["354 Go ahead"],
  message: ["250 Queued"],
  QUIT: ["221 Bye"],
};

/** A server in memory. Where a real one would leave a confused client waiting, this one fails it at once. */
export class ScriptedServer implements Server {
  /** `connect`, `close`, `C: …` for each line that the client wrote and `S: …` for each that it read, in order. */
  readonly transcript: string[] = [];
  /** The lines that came outside the message. */
  readonly commands: string[] = [];
  /** The lines between `DATA` and the final dot, as they were sent. */
  readonly message: string[] = [];

  readonly #script: Script;
  readonly #unread: string[] = [];
  #unfinishedLine = "";
  #isInMessage = false;
  #failure: Error | undefined;

  constructor(script: Script = {}) {
    this.#script = { ...willing, ...script };
  }

  async connect(): Promise<Connection> {
    this.transcript.push("connect");
    this.#answer(this.#script.greeting);
    return {
      write: (text) => this.#receive(text),
      readLine: () => this.#nextLine(),
      close: () => void this.transcript.push("close"),
    };
  }

  #receive(text: string): void {
    if (this.#failure) return;
    const lines = (this.#unfinishedLine + text).split("\r\n");
    this.#unfinishedLine = lines.pop() ?? "";
    for (const line of lines) {
      this.transcript.push(`C: ${line}`);
      if (this.#isInMessage) this.#takeMessageLine(line);
      else this.#takeCommand(line);
    }
  }

  #takeCommand(line: string): void {
    this.commands.push(line);
    const answer = this.#script[line] ?? this.#script[line.slice(0, 4)];
    this.#isInMessage = line === "DATA" && Array.isArray(answer) && answer.some((each) => each.startsWith("3"));
    this.#answer(answer);
  }

  #takeMessageLine(line: string): void {
    this.#isInMessage = line !== ".";
    if (this.#isInMessage) this.message.push(line);
    else this.#answer(this.#script.message);
  }

  #answer(answer: Answer = ["500 Unknown command"]): void {
    if (Array.isArray(answer)) this.#unread.push(...answer);
    else this.#failure = answer;
  }

  async #nextLine(): Promise<string> {
    // A reply takes a turn of the event loop, so that a client which does not wait for it is seen to run ahead.
    await nextTurn();
    const line = this.#unread.shift();
    if (line === undefined) throw this.#failure ?? new Error("The client waits for a reply that will never come.");
    this.transcript.push(`S: ${line}`);
    return line;
  }
}
