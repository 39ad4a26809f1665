import { expect, it } from "vitest";
import { Frame } from "../src/given/vendor/frame-v1.js";
import { createFrameValidator } from "../src/index.js";

const problemsIn = (frame: Frame) =>
  createFrameValidator()
    .validate(frame)
    .map(({ field, reason }) => `${field} ${reason}`);

it("should limit the length of turbine", () => {
  expect(problemsIn(new Frame("", 12, 80))).toEqual(["turbine empty"]);
  expect(problemsIn(new Frame("ABCD1234", 12, 80))).toEqual([]);
  expect(problemsIn(new Frame("ABCD12345", 12, 80))).toEqual(["turbine too-long"]);
});

it("should refuse a bad character in turbine", () => {
  expect(problemsIn(new Frame("a", 12, 80))).toEqual(["turbine bad-character"]);
});

it("should have a lower limit for wind", () => {
  expect(problemsIn(new Frame("T7", -1, 80))).toEqual(["wind too-low"]);
  expect(problemsIn(new Frame("T7", 0, 80))).toEqual([]);
});

it("should have an upper limit for wind", () => {
  expect(problemsIn(new Frame("T7", 4095, 80))).toEqual([]);
  expect(problemsIn(new Frame("T7", 4096, 80))).toEqual(["wind too-high"]);
});

it("should refuse a fraction in wind", () => {
  expect(problemsIn(new Frame("T7", 1.5, 80))).toEqual(["wind not-whole"]);
});

it("should have a lower limit for power", () => {
  expect(problemsIn(new Frame("T7", 12, -1))).toEqual(["power too-low"]);
  expect(problemsIn(new Frame("T7", 12, 0))).toEqual([]);
});

it("should have an upper limit for power", () => {
  expect(problemsIn(new Frame("T7", 12, 4095))).toEqual([]);
  expect(problemsIn(new Frame("T7", 12, 4096))).toEqual(["power too-high"]);
});

it("should refuse a fraction in power", () => {
  expect(problemsIn(new Frame("T7", 12, 1.5))).toEqual(["power not-whole"]);
});
