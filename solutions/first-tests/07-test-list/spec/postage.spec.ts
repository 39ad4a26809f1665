import { describe, expect, it } from "vitest";
import { type Item, postageFor } from "../src/index.js";

function anItem(details: Partial<Item>): Item {
  return { grams: 20, isAbroad: false, isTracked: false, ...details };
}

function priceOfTracking(details: Partial<Item>): number {
  return postageFor(anItem({ ...details, isTracked: true })) - postageFor(anItem({ ...details, isTracked: false }));
}

describe("postageFor", () => {
  it.each([1, 100])("should charge 120 for a light letter of %i grams (rule 1)", (grams) => {
    expect(postageFor(anItem({ grams }))).toBe(120);
  });

  it.each([
    [101, 200],
    [500, 200],
    [501, 400],
    [1000, 400],
    [2001, 1000],
  ])("should charge for each started half kilo, so that %i grams cost %i (rule 2)", (grams, cents) => {
    expect(postageFor(anItem({ grams }))).toBe(cents);
  });

  it("should take exactly five kilos (rule 3)", () => {
    expect(postageFor(anItem({ grams: 5000 }))).toBe(2000);
  });

  it.each([5001, 0, -1])("should refuse %i grams (rule 3)", (grams) => {
    expect(() => postageFor(anItem({ grams }))).toThrow(RangeError);
  });

  it.each([
    [100, 240],
    [501, 800],
  ])("should double the price abroad, so that %i grams cost %i (rule 4)", (grams, cents) => {
    expect(postageFor(anItem({ grams, isAbroad: true }))).toBe(cents);
  });

  it("should add 250 for tracking (rule 5)", () => {
    expect(priceOfTracking({ isAbroad: false })).toBe(250);
  });

  it("should not double the price of tracking abroad (rule 5)", () => {
    expect(priceOfTracking({ isAbroad: true })).toBe(250);
  });

  it("should track for free above two kilos (rule 6)", () => {
    expect(priceOfTracking({ grams: 2001 })).toBe(0);
  });

  it("should charge for tracking at exactly two kilos (rule 6)", () => {
    expect(priceOfTracking({ grams: 2000 })).toBe(250);
  });

  it("should charge for tracking a heavy item abroad (rule 6)", () => {
    expect(priceOfTracking({ grams: 2001, isAbroad: true })).toBe(250);
  });
});
