import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";
import { onTestFinished } from "vitest";
import { TcpServer } from "../src/index.js";

export interface Received {
  recipients: string[];
  subject: string | undefined;
  /** Decoded, with LF for its line breaks. */
  text: string | undefined;
}

const LOOPBACK = "127.0.0.1";

/** Starts a real mail server on a free port, until the test ends. It refuses recipients whose name is `nobody`. */
export async function startLoopbackServer(): Promise<{ server: TcpServer; inbox: Received[] }> {
  const inbox: Received[] = [];
  const smtp = new SMTPServer({
    name: "mail.example.com",
    disabledCommands: ["AUTH", "STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 1,
    onRcptTo({ address }, _session, answer) {
      answer(address.startsWith("nobody@") ? Object.assign(new Error("No such user"), { responseCode: 550 }) : null);
    },
    onData(stream, { envelope }, answer) {
      const recipients = envelope.rcptTo.map(({ address }) => address);
      simpleParser(stream, { skipTextToHtml: true }).then(({ subject, text }) => {
        inbox.push({ recipients, subject, text });
        answer();
      }, answer);
    },
  });
  // A client that hangs up rudely fails its own test; it must not bring down the run.
  smtp.on("error", () => {});
  const listener = smtp.listen(0, LOOPBACK);
  await once(listener, "listening");
  onTestFinished(() => new Promise<void>((closed) => smtp.close(closed)));
  return { server: new TcpServer(LOOPBACK, (listener.address() as AddressInfo).port, 4000), inbox };
}
