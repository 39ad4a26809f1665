import { SmtpRefusal } from "./given/errors.js";
import type { Connection } from "./given/server.js";

/** The first digit of a reply's code, which is all that a client needs in order to go on. */
type Outcome = "2" | "3";

export const COMPLETED: Outcome = "2";
export const GO_AHEAD: Outcome = "3";

/** Takes turns with a server, and knows nothing of mail. */
export class Dialogue {
  constructor(private readonly connection: Connection) {}

  async say(text: string, expected: Outcome): Promise<void> {
    this.connection.write(`${text}\r\n`);
    await this.hear(expected);
  }

  async hear(expected: Outcome): Promise<void> {
    const lines: string[] = [];
    let line: string;
    do {
      line = await this.connection.readLine();
      lines.push(line.slice(4));
    } while (line[3] === "-");
    if (!line.startsWith(expected)) throw new SmtpRefusal(Number.parseInt(line), lines);
  }

  async end(): Promise<void> {
    try {
      await this.say("QUIT", COMPLETED);
    } catch {
      // The mail is accepted or refused by now. A caller who heard of a failure would send a delivered mail again.
    }
    this.connection.close();
  }
}
