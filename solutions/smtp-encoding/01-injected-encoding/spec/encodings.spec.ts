import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { Base64Encoding, EncodingFactory, MimeCodecs, QuotedPrintableEncoding } from "../src/index.js";

describe.each([
  { name: "quoted-printable", create: () => new QuotedPrintableEncoding(), codec: MimeCodecs.quotedPrintable },
  { name: "base64", create: () => new Base64Encoding(), codec: MimeCodecs.base64 },
])("The $name encoding (rule 3)", ({ name, create, codec }) => {
  it("should go by its MIME name", () => {
    expect(create().name).toBe(name);
  });

  it("should encode as the vendor's codec does", () => {
    // GIVEN
    const text = `Zażółć ${Any.string()}\n`.repeat(5);

    // WHEN
    const encoded = create().encode(text);

    // THEN
    expect(encoded).toBe(codec(text));
  });
});

describe("EncodingFactory", () => {
  it.each(["en", "pl", "vi", "sw", "pt-BR", "sr-Latn"])("should pick quoted-printable for %s (rule 5)", (language) => {
    expect(new EncodingFactory().encodingFor(language)).toBeInstanceOf(QuotedPrintableEncoding);
  });

  it.each(["ja", "ru", "el", "ar", "zh-TW", "az-Cyrl"])("should pick Base64 for %s (rule 5)", (language) => {
    expect(new EncodingFactory().encodingFor(language)).toBeInstanceOf(Base64Encoding);
  });

  it.each([
    ["en", "pl"],
    ["ja", "el"],
  ])("should share one encoding between %s and %s (rule 6)", (one, another) => {
    // GIVEN
    const factory = new EncodingFactory();

    // WHEN
    const [first, second] = [factory.encodingFor(one), factory.encodingFor(another)];

    // THEN
    expect(second).toBe(first);
  });
});
