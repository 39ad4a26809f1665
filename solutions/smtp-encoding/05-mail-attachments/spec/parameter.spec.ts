import { describe, expect, it } from "vitest";
import { parameter } from "../src/parameter.js";

describe("A parameter (rule 7)", () => {
  it("should stand in quotes when its value is plain", () => {
    expect(parameter("name", "my plan_2-b.png")).toBe(' name="my plan_2-b.png"');
  });

  it("should be escaped when its value is not plain", () => {
    expect(parameter("name", "é")).toBe(" name*0*=utf-8''%C3%A9");
  });

  it("should name its character set in the first piece alone", () => {
    expect(parameter("name", "é".repeat(20)).match(/\*\d+\*=[^%]*/g)).toEqual(["*0*=utf-8''", "*1*=", "*2*="]);
  });
});
