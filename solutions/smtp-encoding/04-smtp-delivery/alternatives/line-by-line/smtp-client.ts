import type { Encoding } from "./given/encodings.js";
import { SmtpRefusal, UnsafeHeader } from "./given/errors.js";
import { headersOf, type Mail } from "./given/mail.js";
import type { Connection, Server } from "./given/server.js";

type Step = [lines: string[], goodDigit: string];

export class SmtpClient {
  readonly #server: Server;
  readonly #stepsFor: (mail: Mail) => Step[];

  constructor(name: string, server: Server, encoding: Encoding) {
    this.#server = server;
    this.#stepsFor = (mail) => [
      [[], "2"],
      [[`EHLO ${name}`], "2"],
      [[`MAIL FROM:<${mail.from}>`], "2"],
      ...mail.to.map((address): Step => [[`RCPT TO:<${address}>`], "2"]),
      [["DATA"], "3"],
      [[...linesOf(mail, encoding), "."], "2"],
    ];
  }

  async deliver(mail: Mail): Promise<void> {
    if (/\r|\n/.test(mail.subject + mail.from + mail.to.join())) throw new UnsafeHeader();
    const connection = await this.#server.connect();
    try {
      const refusal = await firstRefusal(connection, this.#stepsFor(mail));
      await exchange(connection, ["QUIT"]).catch(() => undefined);
      if (refusal) throw refusal;
    } finally {
      connection.close();
    }
  }
}

function linesOf(mail: Mail, encoding: Encoding): string[] {
  const body = encoding.encode(mail.text).split("\r\n");
  if (body.at(-1) === "") body.pop();
  return [...headersOf(mail, encoding), "", ...body].map((line) => (line.startsWith(".") ? `.${line}` : line));
}

async function firstRefusal(connection: Connection, steps: Step[]): Promise<SmtpRefusal | undefined> {
  for (const [lines, goodDigit] of steps) {
    const reply = await exchange(connection, lines);
    const texts = reply.map((line) => line.slice(4));
    if (!reply[0].startsWith(goodDigit)) return new SmtpRefusal(Number(reply[0].slice(0, 3)), texts);
  }
  return undefined;
}

async function exchange(connection: Connection, lines: string[]): Promise<string[]> {
  for (const line of lines) {
    connection.write(line);
    connection.write("\r\n");
  }
  const reply = [await connection.readLine()];
  while (/^\d{3}-/.test(reply[reply.length - 1])) reply.push(await connection.readLine());
  return reply;
}
