import { expect, it } from "vitest";
import { bankOf } from "../src/bank.js";

it("should serve each waiting bag that fits once, in order (rule 6)", () => {
  const bank = bankOf([{ id: "A", height: 60 }]);
  const served: string[] = [];
  for (const bag of [30, 61, 60, 40]) bank.book(bag, (id) => served.push(`${bag} in ${id}`));
  served.length = 0;

  for (const id of ["Z", "A", "A", "A"]) bank.release(id);

  expect(served).toEqual(["60 in A", "40 in A"]);
});
