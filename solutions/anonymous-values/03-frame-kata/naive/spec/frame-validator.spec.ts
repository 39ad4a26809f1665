import { expect, it } from "vitest";
import { Frame } from "../src/given/vendor/frame-v2.js";
import { createFrameValidator } from "../src/index.js";

const problemsIn = (frame: Frame) =>
  createFrameValidator()
    .validate(frame)
    .map(({ field, reason }) => `${field} ${reason}`);

it("should limit the length of turbine", () => {
  expect(problemsIn(new Frame("", 1200, 1800, "NORTH", 900))).toEqual(["turbine empty"]);
  expect(problemsIn(new Frame("ABCD1234", 1200, 1800, "NORTH", 900))).toEqual([]);
  expect(problemsIn(new Frame("ABCD12345", 1200, 1800, "NORTH", 900))).toEqual(["turbine too-long"]);
});

it("should refuse a bad character in turbine", () => {
  expect(problemsIn(new Frame("a", 1200, 1800, "NORTH", 900))).toEqual(["turbine bad-character"]);
});

it("should have a lower limit for wind", () => {
  expect(problemsIn(new Frame("T7", 799, 1800, "NORTH", 900))).toEqual(["wind too-low"]);
  expect(problemsIn(new Frame("T7", 800, 1800, "NORTH", 900))).toEqual([]);
});

it("should have an upper limit for wind", () => {
  expect(problemsIn(new Frame("T7", 4000, 1800, "NORTH", 900))).toEqual([]);
  expect(problemsIn(new Frame("T7", 4001, 1800, "NORTH", 900))).toEqual(["wind too-high"]);
});

it("should refuse a fraction in wind", () => {
  expect(problemsIn(new Frame("T7", 1.5, 1800, "NORTH", 900))).toEqual(["wind not-whole"]);
});

it("should have a lower limit for power", () => {
  expect(problemsIn(new Frame("T7", 1200, 799, "NORTH", 900))).toEqual(["power too-low"]);
  expect(problemsIn(new Frame("T7", 1200, 800, "NORTH", 900))).toEqual([]);
});

it("should have an upper limit for power", () => {
  expect(problemsIn(new Frame("T7", 1200, 4000, "NORTH", 900))).toEqual([]);
  expect(problemsIn(new Frame("T7", 1200, 4001, "NORTH", 900))).toEqual(["power too-high"]);
});

it("should refuse a fraction in power", () => {
  expect(problemsIn(new Frame("T7", 1200, 1.5, "NORTH", 900))).toEqual(["power not-whole"]);
});

it("should limit the length of site", () => {
  expect(problemsIn(new Frame("T7", 1200, 1800, "", 900))).toEqual(["site empty"]);
  expect(problemsIn(new Frame("T7", 1200, 1800, "ABCD1234", 900))).toEqual([]);
  expect(problemsIn(new Frame("T7", 1200, 1800, "ABCD12345", 900))).toEqual(["site too-long"]);
});

it("should refuse a bad character in site", () => {
  expect(problemsIn(new Frame("T7", 1200, 1800, "a", 900))).toEqual(["site bad-character"]);
});

it("should have a lower limit for vibration", () => {
  expect(problemsIn(new Frame("T7", 1200, 1800, "NORTH", 799))).toEqual(["vibration too-low"]);
  expect(problemsIn(new Frame("T7", 1200, 1800, "NORTH", 800))).toEqual([]);
});

it("should have an upper limit for vibration", () => {
  expect(problemsIn(new Frame("T7", 1200, 1800, "NORTH", 4000))).toEqual([]);
  expect(problemsIn(new Frame("T7", 1200, 1800, "NORTH", 4001))).toEqual(["vibration too-high"]);
});

it("should refuse a fraction in vibration", () => {
  expect(problemsIn(new Frame("T7", 1200, 1800, "NORTH", 1.5))).toEqual(["vibration not-whole"]);
});
