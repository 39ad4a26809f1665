import { expect, it } from "vitest";
import * as edge from "../src/index.js";
import { amount, ann, bob, cem, dataWith, loan, openLibrary } from "./library.js";

it("should close an open loan with today's date (rule 3)", async () => {
  const library = openLibrary(edge, dataWith(), "2030-02-20T23:59:59Z");

  expect(await library.desk.returnBook("l1")).toBe("returned");

  expect(library.data().loans[1]?.returned).toBe("2030-02-20");
});

it("should refuse a loan that does not exist (rule 1)", async () => {
  const library = openLibrary(edge, dataWith(), "2030-03-08T10:00:00Z");

  expect(await library.desk.returnBook("l9")).toBe("unknown-loan");

  expect([library.data(), library.recipients()]).toEqual([dataWith(), []]);
});

it("should refuse a loan that was returned before (rule 2)", async () => {
  const data = dataWith({ loans: [{ ...loan, returned: "2030-03-05" }] });
  const library = openLibrary(edge, data, "2030-03-08T10:00:00Z");

  expect(await library.desk.returnBook("l1")).toBe("already-returned");

  expect([library.data(), library.recipients()]).toEqual([data, []]);
});

it.each([
  ["2030-02-27T10:00:00Z", 0],
  ["2030-03-01T23:59:59Z", 0],
  ["2030-03-02T00:00:00Z", 20],
  ["2030-03-25T10:00:00Z", 480],
])("should at %s charge %i cents for a book due on 1 March (rule 4)", async (now, fee) => {
  const library = openLibrary(edge, dataWith(), now);

  await library.desk.returnBook("l1");

  expect(library.owed(ann.id)).toBe(ann.owes + fee);
});

it("should charge 500 cents for 26 days (rule 5)", async () => {
  const library = openLibrary(edge, dataWith(), "2030-03-27T10:00:00Z");

  await library.desk.returnBook("l1");

  expect(library.owed(ann.id)).toBe(ann.owes + 500);
});

it("should mail the fee to a late reader (rule 6)", async () => {
  const library = openLibrary(edge, dataWith(), "2030-03-08T10:00:00Z");

  await library.desk.returnBook("l1");

  expect(library.recipients()).toEqual([ann.email]);
  expect(library.textsTo(ann.email)[0]).toMatch(amount("1.40"));
});

it.each(["2030-02-27", "2030-03-01"])("should send no mail on %s for a book due on 1 March (rule 6)", async (day) => {
  const library = openLibrary(edge, dataWith(), `${day}T10:00:00Z`);

  await library.desk.returnBook("l1");

  expect(library.recipients()).toEqual([]);
});

it("should keep all other records and fields (rule 7)", async () => {
  const library = openLibrary(edge, dataWith(), "2030-03-08T10:00:00Z");

  await library.desk.returnBook("l1");

  const { loans, readers } = library.data();
  expect(loans).toEqual([dataWith().loans[0], { ...loan, returned: expect.any(String) }]);
  expect(readers).toEqual([cem, bob, { ...ann, owes: expect.any(Number) }]);
});
