import { describe, expect, it } from "vitest";
import { DatabaseLoans } from "../src/adapters/database-loans.js";
import { DatabaseQueues } from "../src/adapters/database-queues.js";
import { DatabaseReaders } from "../src/adapters/database-readers.js";
import { MemoryDatabase } from "../src/given/vendor/database.js";

describe("DatabaseLoans", () => {
  const loan = (id: string) => ({ id, book_id: "b7", reader_id: "r1", due_on: "2030-03-01", returned_on: null });

  it("should find a loan, with the day on which it was closed", async () => {
    // GIVEN
    const loans = new DatabaseLoans(new MemoryDatabase({ loans: [loan("l1"), loan("l2")] }));

    // WHEN
    await loans.close("l2", "2030-03-08");

    // THEN
    const found = { bookId: "b7", readerId: "r1", dueOn: "2030-03-01" };
    expect(await loans.find("l1")).toEqual({ ...found, returnedOn: null });
    expect(await loans.find("l2")).toEqual({ ...found, returnedOn: "2030-03-08" });
  });

  it("should find nothing for an unknown id", async () => {
    // GIVEN
    const loans = new DatabaseLoans(new MemoryDatabase({ loans: [loan("l1")] }));

    // WHEN
    const found = await loans.find("l2");

    // THEN
    expect(found).toBeUndefined();
  });
});

describe("DatabaseReaders", () => {
  it("should add a charge to the debt of that reader alone", async () => {
    // GIVEN
    const ann = { id: "r1", email: "ann@example.com", debt_cents: 5 };
    const bob = { id: "r2", email: "bob@example.com", debt_cents: 40 };
    const database = new MemoryDatabase({ readers: [ann, bob] });

    // WHEN
    await new DatabaseReaders(database).charge("r2", 140);

    // THEN
    expect(database.rows().readers).toEqual([ann, { ...bob, debt_cents: 180 }]);
  });
});

describe("DatabaseQueues", () => {
  it("should offer a book's readers by ticket, and then nobody", async () => {
    // GIVEN
    const reservations = [
      { book_id: "b7", reader_id: "r3", ticket: 12 },
      { book_id: "b8", reader_id: "r2", ticket: 1 },
      { book_id: "b7", reader_id: "r2", ticket: 9 },
    ];
    const queues = new DatabaseQueues(new MemoryDatabase({ reservations }));

    // WHEN
    const first = await queues.firstFor("b7");
    await queues.remove("b7", "r2");
    const second = await queues.firstFor("b7");
    await queues.remove("b7", "r3");

    // THEN
    expect([first, second, await queues.firstFor("b7")]).toEqual(["r2", "r3", undefined]);
  });
});
