import { expect, it } from "vitest";
import * as edge from "../src/index.js";
import { openSite, season } from "./site.js";

it("should let a pass out for free, and keep it (rule 8)", () => {
  const { scan, register } = openSite(edge, { S1: season(1) });

  expect([scan("showPrice", "S1"), scan("leave", "S1")]).toEqual([["price 0"], ["open"]]);
  expect(register.lookUp("S1")).toEqual(season(1));
});

it.each([0, -1])("should refuse a pass with %i ms left (rule 9)", (left) => {
  const { scan, register } = openSite(edge, { S1: season(left) });

  expect([scan("showPrice", "S1"), scan("leave", "S1")]).toEqual([["expired"], ["expired"]]);
  expect(register.lookUp("S1")).toEqual(season(left));
});
