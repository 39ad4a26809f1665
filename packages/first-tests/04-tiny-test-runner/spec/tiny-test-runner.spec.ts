import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { assertEqual } from "../src/index.js";

describe("assertEqual", () => {
  it("should return quietly when the values are equal", () => {
    const value = Any.string();

    expect(() => assertEqual(value, value)).not.toThrow();
  });
});
