import { expect, it } from "vitest";
import * as edge from "../src/index.js";
import { openOffice } from "./office.js";

it("should know a room in any spelling, in every method (rule 7)", () => {
  const { reception } = openOffice(edge, ["a 101@9:00-10:00"]);

  expect(reception.book(" A1 01", "9:30-10:30")).toBe("taken");
  expect(reception.agenda("a101")).toEqual(["09:00-10:00"]);
  expect(reception.cancel("A 10 1", "9:00-10:00")).toBe("cancelled");
});

it("should refuse a room of spaces alone (rule 7)", () => {
  expect(() => openOffice(edge, []).reception.agenda("  ")).toThrow(RangeError);
});

it("should store a new entry's room in capitals, with no spaces (rule 8)", () => {
  const { reception, entries } = openOffice(edge, ["a 101@9:00-10:00"]);

  reception.book(" a 1 01", "10:00-11:00");

  expect(entries()).toEqual(["a 101@9:00-10:00", "A101@10:00-11:00"]);
});
