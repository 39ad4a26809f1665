import { Any, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Encoding, type Encodings, type Letter, Mailer, SmtpMessage, type Transport } from "../src/index.js";

describe("SmtpMessage", () => {
  it("should have what its encoding makes of the text as its body (rule 1)", () => {
    // GIVEN
    const [letter, encoding] = [anyLetter(), anyEncoding()];

    // WHEN
    const rendered = new SmtpMessage(letter, encoding).render();

    // THEN
    expect(partsOf(rendered).body).toBe(encoding.encode(letter.text));
  });

  it("should describe the letter and name its encoding in the headers (rule 2)", () => {
    // GIVEN
    const [letter, encoding] = [anyLetter(), anyEncoding()];

    // WHEN
    const rendered = new SmtpMessage(letter, encoding).render();

    // THEN
    expect(partsOf(rendered).headers.sort()).toEqual([
      `Content-Language: ${letter.language}`,
      `Content-Transfer-Encoding: ${encoding.name}`,
      "Content-Type: text/plain; charset=utf-8",
      `From: ${letter.from}`,
      "MIME-Version: 1.0",
      `To: ${letter.to}`,
    ]);
  });
});

describe("Mailer", () => {
  it("should submit each letter in the encoding for its language (rule 4)", () => {
    // GIVEN
    const [first, second] = [anyLetter(), anyLetter()];
    const [firstEncoding, secondEncoding] = [anyEncoding(), anyEncoding()];
    const encodings = mock<Encodings>("encodings");
    encodings.encodingFor.calledWith(first.language).mockReturnValue(firstEncoding);
    encodings.encodingFor.calledWith(second.language).mockReturnValue(secondEncoding);
    const transport = mock<Transport>("transport");
    const mailer = new Mailer(encodings, transport);

    // WHEN
    mailer.send(first);
    mailer.send(second);

    // THEN
    expect(transport.submit.mock.calls.map(([message]) => partsOf(message).body)).toEqual([
      firstEncoding.encode(first.text),
      secondEncoding.encode(second.text),
    ]);
  });
});

function anyLetter(): Letter {
  return { from: Any.string(), to: Any.string(), language: Any.of("pl", "ja", "el", "vi"), text: Any.string() };
}

/** An encoding that no production code has heard of. */
function anyEncoding(): Encoding {
  const name = Any.string();
  return { name, encode: (text) => `${name}(${text})` };
}

function partsOf(message: string) {
  const [head = "", ...rest] = message.split("\r\n\r\n");
  return { headers: head.split("\r\n"), body: rest.join("\r\n\r\n") };
}
