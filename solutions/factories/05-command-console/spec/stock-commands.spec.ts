import { Any, expectConversation } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { StockCommands } from "../src/stock-commands.js";
import { aStockWith } from "./a-stock.js";

describe("StockCommands", () => {
  it.each([
    { verb: "add", amount: 5, by: 5, expected: "ok 17" },
    { verb: "take", amount: 5, by: -5, expected: "ok 7" },
    { verb: "take", amount: 12, by: -12, expected: "ok 0" },
  ])("should make a command to $verb $amount, when the level is 12", ({ verb, amount, by, expected }) => {
    // GIVEN
    const item = Any.string();
    const stock = aStockWith(12, item);

    // WHEN
    const answer = new StockCommands(stock).createFrom({ verb, item, amount }).run();

    // THEN
    expect(answer).toBe(expected);
    expectConversation(stock).toBe(() => stock.change(item, by));
  });

  it.each([
    { verb: "count", amount: undefined, expected: "ok 12" },
    { verb: "take", amount: 13, expected: "short 12" },
    { verb: "count", amount: 5, expected: "error" },
    { verb: "add", amount: undefined, expected: "error" },
    { verb: "paint", amount: 5, expected: "error" },
  ])("should answer $verb $amount with $expected, and change nothing", ({ verb, amount, expected }) => {
    // GIVEN
    const item = Any.string();
    const stock = aStockWith(12, item);

    // WHEN
    const answer = new StockCommands(stock).createFrom({ verb, item, amount }).run();

    // THEN
    expect(answer).toBe(expected);
    expectConversation(stock).toBeSilent();
  });
});
