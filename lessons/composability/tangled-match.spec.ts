import { expect, it } from "vitest";
import { Match } from "./tangled-match.js";

it("should shout on the radio alone", () => {
  const [stadium, radio]: string[][] = [[], []];

  new Match(stadium, radio, true).goalBy("Ada");

  expect([stadium, radio]).toEqual([["Goal 1: Ada"], ["GOAL 1: ADA"]]);
});
