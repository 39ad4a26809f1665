import { expect, it } from "vitest";
import * as edge from "../src/index.js";
import { bob, cem, dataWith, openLibrary } from "./library.js";

it("should find a loan in the database (rule 10)", async () => {
  const library = openLibrary(edge, dataWith(), "2030-03-01T10:00:00Z");

  expect(await library.desk.returnBook("l1")).toBe("returned");
});

it("should delete only that reader's row for that book (rule 11)", async () => {
  const queues = { b8: [bob.id], b7: [bob.id, cem.id] };
  const library = openLibrary(edge, dataWith({ queues }), "2030-03-01T10:00:00Z");

  await library.desk.returnBook("l1");

  expect(library.data().queues).toEqual({ b8: [bob.id], b7: [cem.id] });
});
