import { describe, expect, it } from "vitest";
import { StoredLoans } from "../src/adapters/stored-loans.js";
import { MemoryStore } from "../src/given/vendor/key-value-store.js";

describe("StoredLoans", () => {
  it("should find a loan, with the day on which it was closed", async () => {
    // GIVEN
    const record = { book: "b7", reader: "r1", due: "2030-03-01", returned: null };
    const loans = new StoredLoans(new MemoryStore({ "loan:l1": record }));

    // WHEN
    await loans.close("l1", "2030-03-08");

    // THEN
    expect(await loans.find("l1")).toEqual({
      bookId: "b7",
      readerId: "r1",
      dueOn: "2030-03-01",
      returnedOn: "2030-03-08",
    });
  });

  it("should find nothing for an unknown id", async () => {
    // GIVEN
    const loans = new StoredLoans(new MemoryStore());

    // WHEN
    const found = await loans.find("l1");

    // THEN
    expect(found).toBeUndefined();
  });
});
