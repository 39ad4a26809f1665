import { Any, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import type { Transport } from "../src/index.js";
import { ShopMailer, ShopMessage } from "../src/old/shop-mail.js";

describe("Shop mail", () => {
  it("should have the encoded text as its body", () => {
    // GIVEN
    const letter = { from: Any.string(), to: Any.string(), language: "pl", text: "Dziękujemy" };

    // WHEN
    const rendered = new ShopMessage(letter).render();

    // THEN
    // This test is about the layout of a message, and yet it has to know how "ę" is encoded.
    expect(rendered.split("\r\n\r\n")[1]).toBe("Dzi=C4=99kujemy");
  });

  it("should be submitted to the transport", () => {
    // GIVEN
    const transport = mock<Transport>("transport");
    const letter = { from: Any.string(), to: Any.string(), language: "en", text: Any.string() };

    // WHEN
    new ShopMailer(transport).send(letter);

    // THEN
    expect(transport.submit).toHaveBeenCalledExactlyOnceWith(new ShopMessage(letter).render());
  });
});
