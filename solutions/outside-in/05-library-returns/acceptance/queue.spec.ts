import { expect, it } from "vitest";
import * as edge from "../src/index.js";
import { ann, bob, cem, type Data, dataWith, loan, openLibrary } from "./library.js";

it("should tell the first reader in the queue, who then leaves it (rule 8)", async () => {
  const queues = { b7: [bob.id, cem.id, ann.id] };
  const library = openLibrary(edge, dataWith({ queues }), "2030-03-01T10:00:00Z");

  await library.desk.returnBook("l1");

  expect(library.recipients()).toEqual([bob.email]);
  expect(library.textsTo(bob.email)[0]).toContain("b7");
  expect(library.data().queues).toEqual({ b7: [cem.id, ann.id] });
});

it("should tell the next reader when the book is late, too (rule 8)", async () => {
  const library = openLibrary(edge, dataWith({ queues: { b7: [bob.id] } }), "2030-03-08T10:00:00Z");

  await library.desk.returnBook("l1");

  expect(library.recipients()).toEqual([ann.email, bob.email]);
});

it.each<Data["queues"]>([{ b7: [] }, { b8: [bob.id] }])(
  "should tell nobody when the queues are %j (rule 9)",
  async (queues) => {
    const library = openLibrary(edge, dataWith({ queues }), "2030-03-01T10:00:00Z");

    expect(await library.desk.returnBook("l1")).toBe("returned");

    expect(library.recipients()).toEqual([]);
  },
);

it("should leave the queue alone when the book was returned before (rules 2, 8)", async () => {
  const data = dataWith({ loans: [{ ...loan, returned: "2030-02-27" }], queues: { b7: [bob.id] } });
  const library = openLibrary(edge, data, "2030-03-01T10:00:00Z");

  await library.desk.returnBook("l1");

  expect([library.data(), library.recipients()]).toEqual([data, []]);
});
