import { Console } from "node:console";
import { Writable } from "node:stream";
import { floodMessage } from "../../test-process/failures.js";

const keptCharacters = 2000;

/** Takes what specs print: keeps a little of it, and stops a flood by throwing. */
export class Output {
  #kept = "";
  #allowance: number | undefined;

  constructor() {
    const write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
      this.#take(chunk);
      rest.find((each): each is () => void => typeof each === "function")?.();
      return true;
    };
    const sink = Object.assign(new Writable(), { write });
    globalThis.console = Object.assign(new Console({ stdout: sink, stderr: sink, ignoreErrors: false }), { Console });
    process.stdout.write = process.stderr.write = write;
  }

  allow(bytes: number | undefined): void {
    this.#allowance = bytes;
    this.#kept = "";
  }

  /** What was printed since the last call. */
  drain(): string {
    const kept = this.#kept;
    this.#kept = "";
    return kept;
  }

  #take(chunk: string | Uint8Array): void {
    if (this.#allowance === undefined) return;
    if (this.#kept.length < keptCharacters)
      this.#kept = (this.#kept + Buffer.from(chunk.slice(0, keptCharacters)).toString()).slice(0, keptCharacters);
    // Each write costs something, so that a flood of empty lines ends soon too.
    this.#allowance -= chunk.length + 20;
    if (this.#allowance < 0) throw new Error(floodMessage);
  }
}
