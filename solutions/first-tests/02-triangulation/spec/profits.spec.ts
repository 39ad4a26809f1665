import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { bestRun, sum } from "../src/index.js";

const anyProfit = () => Any.integer({ min: 1, max: 100_000 });

describe("sum", () => {
  it("should be 0 for no days (rule 1)", () => {
    expect(sum([])).toBe(0);
  });

  it("should be the profit of a single day (rule 2)", () => {
    const profit = anyProfit();

    expect(sum([profit])).toBe(profit);
  });

  it("should add the profits of two days (rule 3)", () => {
    const [first, second] = [anyProfit(), anyProfit()];

    expect(sum([first, second])).toBe(first + second);
  });

  it("should count every day of a longer list, losses and repeats included (rule 4)", () => {
    const [usual, loss, last] = [anyProfit(), -anyProfit(), anyProfit()];

    expect(sum([usual, loss, usual, last])).toBe(usual + loss + usual + last);
  });

  it("should be negative when the losses are greater (rule 4)", () => {
    expect(sum([10, -40, -20])).toBe(-50);
  });
});

describe("bestRun", () => {
  it("should be the whole list when every day made a profit (rule 5)", () => {
    const [first, second, third] = [anyProfit(), anyProfit(), anyProfit()];

    expect(bestRun([first, second, third])).toBe(first + second + third);
  });

  it("should end before a loss that is never made up (rule 5)", () => {
    const [lead, later] = [anyProfit(), anyProfit()];
    const loss = -(later + 1);

    expect(bestRun([later + lead, loss, later])).toBe(later + lead);
  });

  it("should start afresh after a loss that wipes out the run (rule 5)", () => {
    const [early, last] = [anyProfit(), anyProfit()];
    const loss = -(early + anyProfit());

    expect(bestRun([early, loss, early, last])).toBe(early + last);
  });

  it("should lie in the middle when the losses at both ends are too great (rule 5)", () => {
    expect(bestRun([10, -20, 40, 30, -90, 5, -15])).toBe(70);
  });

  it("should go through a loss when that pays (rule 6)", () => {
    expect(bestRun([50, -10, 30])).toBe(70);
  });

  it("should go through several losses when that pays (rule 6)", () => {
    const big = Any.integer({ min: 100 });

    expect(bestRun([big, -10, -20, 5, -30, big])).toBe(big - 55 + big);
  });

  it("should be 0 when every day made a loss (rule 7)", () => {
    expect(bestRun([-anyProfit(), -anyProfit()])).toBe(0);
  });

  it("should be 0 for no days (rule 7)", () => {
    expect(bestRun([])).toBe(0);
  });
});
