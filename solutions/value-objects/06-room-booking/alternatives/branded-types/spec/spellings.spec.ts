import { expect, it } from "vitest";
import { roomOf } from "../src/room.js";

it.each(["a101", " A 1 01 "])("should make A101 of %j (rule 7)", (text) => {
  expect(roomOf(text)).toBe("A101");
});
