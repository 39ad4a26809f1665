import { describe, expect, it } from "vitest";
import { RoomCode } from "../src/room-code.js";

describe("RoomCode", () => {
  it.each(["a101", " A 1 01 "])("should make A101 of %j (rules 7, 8)", (text) => {
    expect(RoomCode.of(text).toString()).toBe("A101");
  });

  it("should refuse spaces alone (rule 7)", () => {
    expect(() => RoomCode.of("  ")).toThrow(RangeError);
  });
});
