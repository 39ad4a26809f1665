import { expect, it } from "vitest";
import { watchWith } from "../src/watch.js";

it("should report after each page of the first attempt only", () => {
  const events: string[] = [];
  const watched = watchWith({ report: (serial, percent) => events.push(`${serial} ${percent}%`) })("A1", 3);
  const pages = [Uint8Array.of(7, 8), Uint8Array.of(9)];

  for (const attempt of ["first", "second"]) for (const [number] of watched(pages)) events.push(`${attempt} ${number}`);

  expect(events).toEqual(["first 0", "A1 66%", "first 1", "A1 100%", "second 0", "second 1"]);
});
