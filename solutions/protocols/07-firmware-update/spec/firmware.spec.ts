import { describe, expect, it } from "vitest";
import { firmwareOf, type Page } from "../src/firmware.js";

describe("Firmware", () => {
  it.each([
    { image: [5, 6, 7], last: [7] },
    { image: [5, 6, 7, 8], last: [7, 8] },
  ])("should cut $image into two pages", ({ image, last }) => {
    // GIVEN
    const pages: Page[] = [];

    // WHEN
    firmwareOf(Uint8Array.from(image)).eachPage(2, (page) => pages.push(page));

    // THEN
    expect(pages).toEqual([
      { address: 0, bytes: Uint8Array.of(5, 6) },
      { address: 2, bytes: Uint8Array.from(last) },
    ]);
  });
});
