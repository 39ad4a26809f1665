import { expect, it } from "vitest";
import { vote, VoteTable } from "./guessed.js";

it("should take one vote from each voter", () => {
  const table = new VoteTable();

  expect([vote(table, "ada", "pizza"), vote(table, "ada", "soup")]).toEqual([
    "Thank you",
    "Already voted",
  ]);
});
