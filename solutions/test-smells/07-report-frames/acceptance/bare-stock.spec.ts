import { expect, it } from "vitest";
import * as edge from "../src/index.js";
import { aWholesaler } from "./wholesaler.js";

it("should have no line at all for an empty stock (rule 9)", () => {
  expect(aWholesaler(edge).reports.stock.lines()).toEqual([]);
});
