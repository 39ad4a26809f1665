import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { mergeGrades, parseShard, shareOf } from "../../src/grading/shards.js";
import { inOrder } from "../../src/roster/matching.js";

const part = (place, changes = {}) => ({
  place,
  grades: { isolated: true, exercises: [{ digest: "a" }], participants: [{ id: place, exercises: [] }], ...changes },
});
const shard = (index, count, changes = {}) =>
  part(`shard-${index}`, { shard: { index, count, of: "class" }, ...changes });

describe("shards", () => {
  it("should merge to the whole class in order, however many there are", () => {
    const mergesWhole = fc.property(fc.uniqueArray(fc.string()), fc.integer({ min: 1, max: 9 }), (ids, count) => {
      const everyone = inOrder(ids.map((id) => ({ id, exercises: [] })));
      const parts = Array.from({ length: count }, (_, position) => count - position).map((index) =>
        shard(index, count, { participants: shareOf(everyone, { index, count }) }),
      );
      expect(mergeGrades(parts).participants).toEqual(everyone);
    });

    fc.assert(mergesWhole, { seed: 1 });
  });

  it("should not pass for isolated when one of them was not", () => {
    const merged = mergeGrades([shard(1, 2), shard(2, 2, { isolated: false, whyNotIsolated: "it was turned off" })]);

    expect(merged).toMatchObject({ isolated: false, whyNotIsolated: "it was turned off" });
  });

  it.each([
    [[shard(1, 3), shard(3, 3)], "No folder holds shard 2/3"],
    [[shard(1, 1), shard(1, 1)], "shard-1 is in both"],
    [[shard(1, 2), shard(2, 3)], "not shards of one class"],
    [[shard(1, 2), part("other", { shard: { index: 2, count: 2, of: "another" } })], "not shards of one class"],
    [[shard(1, 2), shard(2, 2, { exercises: [{ digest: "b" }] })], "different exercises"],
  ])("should refuse parts that do not fit (%#)", (parts, message) => {
    expect(() => mergeGrades(parts)).toThrow(message);
  });

  it.each(["0/2", "3/2", "1", "1/0", "a/b", "1.5/2"])("should refuse --shard %s", (typed) => {
    expect(() => parseShard(typed)).toThrow("such as --shard 2/4");
  });
});
