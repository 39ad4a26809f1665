import { expectConversation, inAnyOrder, mock, throwing, thrownBy } from "@redbar/testkit";
import fc from "fast-check";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { Money } from "./money.js";

let till;
beforeEach(() => void (till = mock("till")));

const ring = (items) => () => items.forEach((item) => till.ring(item));
const headlineOf = (assertion) => thrownBy(assertion).message.split("\n")[0];

describe("a conversation", () => {
  const lists = fc.array(fc.integer({ min: 1, max: 3 }), { maxLength: 4 });

  it.each([
    ["toBe", (items) => items.join()],
    ["toBeInAnyOrder", (items) => items.toSorted().join()],
  ])("should pass %s only for the same calls, and otherwise show both sides whole", (assertion, essenceOf) => {
    const sameOrShuffled = lists.chain((sent) =>
      fc.tuple(fc.constant(sent), fc.oneof(lists, fc.shuffledSubarray(sent, { minLength: sent.length }))),
    );
    const property = fc.property(sameOrShuffled, ([sent, expected]) => {
      till = mock("till");
      ring(sent)();
      const check = () => expectConversation(till)[assertion](ring(expected));
      if (essenceOf(sent) === essenceOf(expected)) return check();
      const { message } = thrownBy(check);
      const side = (mark) => [...message.matchAll(RegExp(`^[ ${mark}] till.ring\\((\\d)`, "gm"))].map(([, n]) => n);
      expect(side("+").join()).toBe(sent.join());
      expect(essenceOf(side("-"))).toBe(essenceOf(expected));
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it.each([
    [[1, 2, 3, 4], true],
    [[1, 3, 2, 4], true],
    [[2, 1, 3, 4], false],
    [[1, 2, 4, 3], false],
    [[1, 2, 2, 4], false],
  ])("should leave the order open inside inAnyOrder alone: %j is %s", (sent, isAccepted) => {
    ring(sent)();
    const check = () =>
      expectConversation(till).toBe(() => {
        till.ring(1);
        inAnyOrder(ring([2, 3]));
        till.ring(4);
      });

    if (isAccepted) check();
    else expect(check).toThrow("- expected, but not sent");
  });

  it("should not let a loose matcher take the call that a strict one needs", () => {
    ring([1, 2])();

    expectConversation(till).toBeInAnyOrder(ring([expect.anything(), 1]));
  });

  it("should see arguments as they were when they were sent", () => {
    const basket = { items: [1], bytes: Uint8Array.of(1), at: new Date(1), tags: new Set([1]) };
    till.ring(basket);
    basket.items.push(2);
    basket.bytes.fill(0);
    basket.at.setTime(2);
    basket.tags.clear();

    expectConversation(till).toBe(ring([{ items: [1], bytes: Uint8Array.of(1), at: new Date(1), tags: new Set([1]) }]));
  });

  it("should run no stub and record no call for the script", () => {
    till.open.mockImplementation(throwing(new Error("jammed")));
    thrownBy(() => till.open());

    expectConversation(till).toBe(() => till.open());

    expect(till.open).toHaveBeenCalledOnce();
  });

  it("should count as an assertion", () => {
    expect.assertions(1);
    expectConversation(till).toBeSilent();
  });
});

describe("a query", () => {
  it("should be left out, with the calls to it that found nothing", async () => {
    till.priceOf.calledWith("tea").mockReturnValue(0);
    till.balance.mockResolvedValue(null);
    till.priceOf("cake");
    till.priceOf("tea");
    await till.balance();

    expectConversation(till).toBeSilent();
  });

  it("should count in full once the script names it", () => {
    till.total.mockReturnValue(1);
    till.total();
    till.total();

    expect(() => expectConversation(till).toBe(() => till.total())).toThrow("expected once, but sent again");
  });

  it("should not be confused with an asynchronous command", async () => {
    till.close.mockResolvedValue(undefined);
    await till.close();

    expect(() => expectConversation(till).toBeSilent()).toThrow("till.close() was sent, but not expected.");
  });
});

describe("the first line of a failure", () => {
  it.each([
    [[1], [1, 2], "till.ring(2) was expected, but not sent."],
    [[1, 2], [1], "till.ring(2) was sent, but not expected."],
    [[1, 1], [1], "till.ring(1) was expected once, but sent again."],
    [[1, 1], [1, 1, 1], "till.ring(1) was expected 3 times, but sent twice."],
    [[2, 1], [1, 2], "till.ring(1) was sent out of order: it belongs before till.ring(2)."],
    [[3, 1, 2], [1, 2, 3], "till.ring(3) was sent out of order: it belongs after till.ring(1)."],
    [["1"], [1], "Expected till.ring(1), but got till.ring('1')."],
    [
      [new Money(1)],
      [new Money(2)],
      "Expected till.ring(Money { #cents: 2 }), but got till.ring(Money { #cents: 1 }).",
    ],
    [[mock("a")], [mock("a")], "Expected till.ring(a), but got till.ring(a), which prints the same but is not equal."],
  ])("should say what is wrong (%#)", (sent, expected, headline) => {
    ring(sent)();

    expect(headlineOf(() => expectConversation(till).toBe(ring(expected)))).toBe(headline);
  });

  it("should point at the one argument that is wrong", () => {
    till.ring("tea", 2, true);

    expect(headlineOf(() => expectConversation(till).toBe(() => till.ring("tea", 3, true)))).toBe(
      "Expected 3 as argument 2 of till.ring, but got 2.",
    );
  });

  const loop = {};
  loop.next = loop;

  it.each([
    ["two\nlines", "'two\\nlines'"],
    [Uint8Array.of(1, 2), "Uint8Array [1, 2]"],
    [new Map([["a", new Set([1n])]]), "Map { 'a' => Set { 1n } }"],
    [new TypeError("no", { cause: "why" }), "TypeError('no') { cause: 'why' }"],
    [{ "a b": [null], loop }, "{ 'a b': [null], loop: { next: [Circular] } }"],
    [mock("bell").ding, "[Function bell.ding]"],
    [expect.objectContaining({ a: 1 }), "ObjectContaining({ a: 1 })"],
  ])("should print an argument on one line (%#)", (argument, shown) => {
    expect(headlineOf(() => expectConversation(till).toBe(ring([argument])))).toBe(
      `till.ring(${shown}) was expected, but not sent.`,
    );
  });

  it("should print a date under fake timers", ({ onTestFinished }) => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    till.ring(new Date(0));

    expect(() => expectConversation(till).toBeSilent()).toThrow("till.ring(1970-01-01T00:00:00.000Z)");
  });

  it("should be followed by no more than a screenful when the code floods a mock", () => {
    ring(Array(2000).fill(1))();

    const lines = thrownBy(() => expectConversation(till).toBeSilent()).message.split("\n");

    expect(lines).toHaveLength(56);
    expect(lines.at(-1)).toBe("… and 1950 more calls");
  });
});

describe("a mistake in the spec", () => {
  it.each([
    ["needs at least one mock", () => expectConversation()],
    ["made by mock(), not [Function till.open]", () => expectConversation(till.open)],
    ["bell.ding, whose mock was not given", () => expectConversation(till).toBe(() => mock("bell").ding())],
    ["A script is a function", () => expectConversation(till).toBe([])],
    ["cannot be async", () => expectConversation(till).toBe(async () => {})],
    ["cannot check another", () => expectConversation(till).toBe(() => expectConversation(till).toBe(() => {}))],
    ["belongs inside the script", () => inAnyOrder(() => {})],
  ])("should be explained (%s) and leave the mocks working", (explanation, mistake) => {
    expect(mistake).toThrow(explanation);

    till.ring(1);
    expectConversation(till).toBe(ring([1]));
  });
});
