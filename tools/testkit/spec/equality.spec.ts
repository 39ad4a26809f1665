import { mock } from "@redbar/testkit";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { Money } from "./money.js";

class Link {
  #next;
  #label;

  constructor(label) {
    this.#label = label;
    this.#next = this;
  }

  toString() {
    return `${this.#label} → ${this.#next.#label}`;
  }
}

describe("toEqual, once testkit is imported", () => {
  it("should compare a Buffer with a Uint8Array by its bytes", () => {
    expect([Buffer.from([1, 2])]).toEqual([Uint8Array.of(1, 2)]);
    expect(Buffer.from([1, 2])).not.toEqual(Uint8Array.of(1, 3));
    expect(Buffer.from([1, 2])).not.toEqual(Uint8Array.of(1, 2, 0));
  });

  it("should compare a #private field just as it compares a public one", () => {
    const values = fc.oneof(
      fc.constantFrom(0, -0, NaN, undefined, null, "", "\ud800", 1n, Symbol.iterator, Math.max),
      fc.anything({ maxDepth: 1, withDate: true, withMap: true, withSet: true }),
    );
    const pairs = fc.oneof(fc.tuple(values, values), fc.clone(values, 2));
    const areEqual = (a, b) => {
      try {
        return Boolean(expect(a).toEqual(b) ?? true);
      } catch {
        return false;
      }
    };
    const property = fc.property(pairs, ([a, b]) => areEqual(new Money(a), new Money(b)) === areEqual([a], [b]));
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it("should compare inherited #private fields, and public ones as before", () => {
    class Price extends Money {
      constructor(cents, currency) {
        super(cents);
        this.currency = currency;
      }
    }

    expect(new Price(1, "EUR")).toEqual(new Price(1, "EUR"));
    expect(new Price(1, "EUR")).not.toEqual(new Price(2, "EUR"));
    expect(new Price(1, "EUR")).not.toEqual(new Price(1, "PLN"));
  });

  it("should follow a cycle through #private fields to its end", () => {
    expect(new Link("a")).toEqual(new Link("a"));
    expect(new Link("a")).not.toEqual(new Link("b"));
  });

  it("should not be misled by an instance that skipped its constructor", () => {
    expect(Object.create(Money.prototype)).not.toEqual(new Money(1));
    expect(new Money(1)).not.toEqual(new Money(2));
  });

  it("should leave the platform's classes to Vitest", () => {
    const used = new URL("file:///a?b=c");
    used.searchParams.get("b");

    expect(used).toEqual(new URL("file:///a?b=c"));
  });

  it("should keep one tester, however often testkit is evaluated", async () => {
    const testers = () => expect.anything().getMatcherContext().customTesters.length;
    const before = testers();

    vi.resetModules();
    const again = await import("@redbar/testkit");

    expect(testers()).toBe(before);
    expect(again.mock).not.toBe(mock);
    expect(again.mock("a")).not.toEqual(again.mock("a"));
    expect(mock("a")).not.toEqual(mock("a"));
  });
});
