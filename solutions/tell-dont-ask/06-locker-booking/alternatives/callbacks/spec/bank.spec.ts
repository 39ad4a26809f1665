import { expect, it } from "vitest";
import { bankOf } from "../src/bank.js";
import { MemoryScreen } from "../src/given/vendor/screen.js";
import { MemoryTexts } from "../src/given/vendor/texts.js";
import { byText, onScreen } from "../src/replies.js";

const lockers = [
  { id: "high", height: 90 },
  { id: "low", height: 39 },
  { id: "exact", height: 40 },
];

it("should give out the lockers that fit, lowest first", () => {
  const [bank, screen] = [bankOf(lockers), new MemoryScreen()];

  for (const name of ["Ann", "Bob", "Cem"]) bank.book(40, onScreen(screen, name));

  expect(screen.lines).toEqual(["Ann: locker exact", "Bob: locker high", "Cem: full"]);
});

it("should give a released locker out once more", () => {
  const [bank, texts] = [bankOf(lockers), new MemoryTexts()];
  bank.book(90, () => {});

  bank.release("high");
  bank.book(90, byText(texts, "101"));
  bank.book(90, byText(texts, "102"));

  expect(texts.sent.map(({ body }) => body)).toEqual(["Your locker is high.", "No locker is free."]);
});
