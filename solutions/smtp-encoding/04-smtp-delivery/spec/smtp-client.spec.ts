import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Encoding, headersOf, type Server, SmtpClient, SmtpRefusal, UnsafeHeader } from "../src/index.js";
import { aMail, anyAddress } from "./mails.js";
import { ScriptedServer } from "./scripted-server.js";

const asItIs: Encoding = { name: "7bit", encode: (text) => text };

describe("The conversation", () => {
  it("should name the client, the sender and each recipient (rule 1)", async () => {
    // GIVEN
    const server = new ScriptedServer();
    const [name, mail] = [Any.string(), aMail({ to: Any.arrayOf(anyAddress) })];

    // WHEN
    await new SmtpClient(name, server, asItIs).deliver(mail);

    // THEN
    const recipients = mail.to.map((address) => `RCPT TO:<${address}>`);
    expect(server.commands).toEqual([`EHLO ${name}`, `MAIL FROM:<${mail.from}>`, ...recipients, "DATA", "QUIT"]);
  });

  it("should read the whole of each reply before it goes on, and close last (rules 1, 2, 6, 8)", async () => {
    // GIVEN
    const server = new ScriptedServer({
      greeting: ["220-Welcome", "220 No spam-bots"],
      EHLO: ["250-Hello", "250-SIZE", "250 8BITMIME"],
      MAIL: ["250"],
    });

    // WHEN
    await aClient(server).deliver(aMail());

    // THEN
    expect(turnsIn(server.transcript)).toBe("connect S S C S S S C S C S C S C S C S close");
  });

  it("should go on after any reply that starts with 2 (rule 5)", async () => {
    // GIVEN
    const server = new ScriptedServer({ RCPT: ["251 Will forward"] });

    // WHEN
    await aClient(server).deliver(aMail());

    // THEN
    expect(server.commands).toContain("DATA");
  });
});

describe("The message", () => {
  it("should be the headers, an empty line and the encoded text (rule 3)", async () => {
    // GIVEN
    const server = new ScriptedServer();
    const encoding: Encoding = { name: Any.string(), encode: (text) => `(${text})` };
    const mail = aMail();

    // WHEN
    await aClient(server, encoding).deliver(mail);

    // THEN
    expect(server.message).toEqual([...headersOf(mail, encoding), "", encoding.encode(mail.text)]);
  });

  it("should gain no line after a final CRLF (rule 3)", async () => {
    expect(await bodySentFor("a\r\n\r\n")).toEqual(["a", ""]);
  });

  it("should have no body for an empty text (rule 3)", async () => {
    expect(await bodySentFor("")).toEqual([]);
  });

  it("should have one more dot on each line that starts with one (rule 4)", async () => {
    // GIVEN
    const lines = [".first", ".", "..two", "not.here.", "."];

    // WHEN
    const sent = await bodySentFor(lines.join("\r\n"));

    // THEN
    expect(sent).toEqual(["..first", "..", "...two", "not.here.", ".."]);
  });
});

describe("A delivery that goes wrong", () => {
  it.each([
    { step: "greeting", code: 554 },
    { step: "EHLO", code: 502 },
    { step: "MAIL", code: 451 },
    { step: "MAIL", code: 354 },
    { step: "RCPT", code: 550 },
    { step: "DATA", code: 554 },
    { step: "DATA", code: 250 },
    { step: "message", code: 552 },
  ])("should quit, close and report a $code at $step (rules 5, 8)", async ({ step, code }) => {
    // GIVEN
    const lines = [Any.string(), Any.string()];
    const reply = [`${code}-${lines[0]}`, `${code} ${lines[1]}`];
    const server = new ScriptedServer({ [step]: reply });

    // WHEN
    const failure = await failureOf(aClient(server).deliver(aMail({ to: Any.arrayOf(anyAddress) })));

    // THEN
    expect(failure).toBeInstanceOf(SmtpRefusal);
    expect(failure).toMatchObject({ code, lines });
    const afterwards = server.transcript.slice(server.transcript.indexOf(`S: ${reply[1]}`) + 1);
    expect(afterwards).toEqual(["C: QUIT", "S: 221 Bye", "close"]);
  });

  it.each([
    { trouble: "is refused", answer: ["421 Too busy"] },
    { trouble: "loses the connection", answer: new Error("Connection reset") },
  ])("should count as delivered when only QUIT $trouble (rules 6, 8)", async ({ answer }) => {
    // GIVEN
    const server = new ScriptedServer({ QUIT: answer });

    // WHEN
    const failure = await failureOf(aClient(server).deliver(aMail()));

    // THEN
    expect(failure).toBeUndefined();
    expect(server.transcript.at(-1)).toBe("close");
  });

  it("should still report a refusal when QUIT fails too (rule 6)", async () => {
    // GIVEN
    const server = new ScriptedServer({ RCPT: ["550 No such user"], QUIT: Any.error() });

    // WHEN
    const failure = await failureOf(aClient(server).deliver(aMail()));

    // THEN
    expect(failure).toMatchObject({ code: 550 });
  });

  it("should close and report the error when the connection is lost (rules 7, 8)", async () => {
    // GIVEN
    const loss = Any.error();
    const server = new ScriptedServer({ message: loss });

    // WHEN
    const failure = await failureOf(aClient(server).deliver(aMail()));

    // THEN
    expect(failure).toBe(loss);
    expect(server.transcript.filter((event) => event === "close")).toHaveLength(1);
  });

  it("should report the error when it cannot connect (rule 7)", async () => {
    // GIVEN
    const outage = Any.error();

    // WHEN
    const failure = await failureOf(aClient({ connect: () => Promise.reject(outage) }).deliver(aMail()));

    // THEN
    expect(failure).toBe(outage);
  });

  it.each(
    ["\r", "\n"].flatMap((lineBreak) => [
      { from: `shop@example.com${lineBreak}RSET` },
      { to: ["ann@example.com", `bob@example.com${lineBreak}RSET`] },
      { subject: `Hello${lineBreak}Bcc: eve@example.com` },
    ]),
  )("should not even connect for %j (rule 9)", async (details) => {
    // GIVEN
    const server = new ScriptedServer();

    // WHEN
    const failure = await failureOf(aClient(server).deliver(aMail(details)));

    // THEN
    expect(failure).toBeInstanceOf(UnsafeHeader);
    expect(server.transcript).toEqual([]);
  });
});

function aClient(server: Server, encoding = asItIs) {
  return new SmtpClient("shop.example.com", server, encoding);
}

async function bodySentFor(text: string) {
  const server = new ScriptedServer();
  await aClient(server).deliver(aMail({ text }));
  return server.message.slice(server.message.indexOf("") + 1);
}

function failureOf(delivery: Promise<void>) {
  return delivery.catch((failure: unknown) => failure);
}

/** Who spoke when: an S for each line of the server's, and a C for each run of the client's. */
function turnsIn(transcript: string[]) {
  const speakers = transcript.map((event) => event.split(":")[0]);
  return speakers.filter((speaker, index) => speaker !== "C" || speakers[index - 1] !== "C").join(" ");
}
