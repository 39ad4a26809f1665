import { expect, it } from "vitest";
import { Frame } from "../src/given/vendor/frame-v2.js";
import { createFrameValidator } from "../src/index.js";

const problemsIn = (frame: Frame) =>
  createFrameValidator()
    .validate(frame)
    .map(({ field, reason }) => `${field} ${reason}`);

it("should limit the length of turbine", () => {
  expect(problemsIn(new Frame("", 12, 80, "NORTH", 3))).toEqual(["turbine empty"]);
  expect(problemsIn(new Frame("ABCD1234", 12, 80, "NORTH", 3))).toEqual([]);
  expect(problemsIn(new Frame("ABCD12345", 12, 80, "NORTH", 3))).toEqual(["turbine too-long"]);
});

it("should refuse a bad character in turbine", () => {
  expect(problemsIn(new Frame("a", 12, 80, "NORTH", 3))).toEqual(["turbine bad-character"]);
});

it("should have a lower limit for wind", () => {
  expect(problemsIn(new Frame("T7", -1, 80, "NORTH", 3))).toEqual(["wind too-low"]);
  expect(problemsIn(new Frame("T7", 0, 80, "NORTH", 3))).toEqual([]);
});

it("should have an upper limit for wind", () => {
  expect(problemsIn(new Frame("T7", 4095, 80, "NORTH", 3))).toEqual([]);
  expect(problemsIn(new Frame("T7", 4096, 80, "NORTH", 3))).toEqual(["wind too-high"]);
});

it("should refuse a fraction in wind", () => {
  expect(problemsIn(new Frame("T7", 1.5, 80, "NORTH", 3))).toEqual(["wind not-whole"]);
});

it("should have a lower limit for power", () => {
  expect(problemsIn(new Frame("T7", 12, -1, "NORTH", 3))).toEqual(["power too-low"]);
  expect(problemsIn(new Frame("T7", 12, 0, "NORTH", 3))).toEqual([]);
});

it("should have an upper limit for power", () => {
  expect(problemsIn(new Frame("T7", 12, 4095, "NORTH", 3))).toEqual([]);
  expect(problemsIn(new Frame("T7", 12, 4096, "NORTH", 3))).toEqual(["power too-high"]);
});

it("should refuse a fraction in power", () => {
  expect(problemsIn(new Frame("T7", 12, 1.5, "NORTH", 3))).toEqual(["power not-whole"]);
});

it("should limit the length of site", () => {
  expect(problemsIn(new Frame("T7", 12, 80, "", 3))).toEqual(["site empty"]);
  expect(problemsIn(new Frame("T7", 12, 80, "ABCD1234", 3))).toEqual([]);
  expect(problemsIn(new Frame("T7", 12, 80, "ABCD12345", 3))).toEqual(["site too-long"]);
});

it("should refuse a bad character in site", () => {
  expect(problemsIn(new Frame("T7", 12, 80, "a", 3))).toEqual(["site bad-character"]);
});

it("should have a lower limit for vibration", () => {
  expect(problemsIn(new Frame("T7", 12, 80, "NORTH", -1))).toEqual(["vibration too-low"]);
  expect(problemsIn(new Frame("T7", 12, 80, "NORTH", 0))).toEqual([]);
});

it("should have an upper limit for vibration", () => {
  expect(problemsIn(new Frame("T7", 12, 80, "NORTH", 4095))).toEqual([]);
  expect(problemsIn(new Frame("T7", 12, 80, "NORTH", 4096))).toEqual(["vibration too-high"]);
});

it("should refuse a fraction in vibration", () => {
  expect(problemsIn(new Frame("T7", 12, 80, "NORTH", 1.5))).toEqual(["vibration not-whole"]);
});
