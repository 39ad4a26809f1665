import { expectValueLaws } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { RoomCode } from "../src/room-code.js";

describe("RoomCode", () => {
  it("should equal only the same code", () => {
    expectValueLaws({
      equal: [RoomCode.of("A101"), RoomCode.of("A101")],
      different: [RoomCode.of("A10")],
      key: String,
    });
  });

  it.each(["", "-A101", "A101!"])("should refuse %j, and name it", (text) => {
    expect(() => RoomCode.of(text)).toThrow(RangeError);
    expect(() => RoomCode.of(text)).toThrow(`"${text}"`);
  });
});
