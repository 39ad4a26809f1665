import { describe, expect, it } from "vitest";
import { StoredQueues } from "../src/adapters/stored-queues.js";
import { MemoryStore } from "../src/given/vendor/key-value-store.js";

describe("StoredQueues", () => {
  it("should offer the second reader once the first has left", async () => {
    // GIVEN
    const queues = new StoredQueues(new MemoryStore({ "queue:b7": ["r2", "r3", "r4"] }));

    // WHEN
    await queues.remove("b7", "r2");

    // THEN
    expect(await queues.firstFor("b7")).toBe("r3");
  });

  it("should offer nobody for a book with no queue", async () => {
    // GIVEN
    const queues = new StoredQueues(new MemoryStore());

    // WHEN
    const first = await queues.firstFor("b7");

    // THEN
    expect(first).toBeUndefined();
  });
});
