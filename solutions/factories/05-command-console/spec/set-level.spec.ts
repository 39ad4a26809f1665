import { Any, expectConversation } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { SetLevel } from "../src/commands/set-level.js";
import { StockCommands } from "../src/stock-commands.js";
import { aStockWith } from "./a-stock.js";

describe("Setting a level", () => {
  it.each([
    { verb: "set", amount: 20, by: 8, expected: "ok 20" },
    { verb: "empty", amount: undefined, by: -12, expected: "ok 0" },
  ])("should change a level of 12 by $by for $verb $amount", ({ verb, amount, by, expected }) => {
    // GIVEN
    const item = Any.string();
    const stock = aStockWith(12, item);

    // WHEN
    const answer = new StockCommands(stock).createFrom({ verb, item, amount }).run();

    // THEN
    expect(answer).toBe(expected);
    expectConversation(stock).toBe(() => stock.change(item, by));
  });

  it("should change nothing when the level is the same already", () => {
    // GIVEN
    const [level, item] = [Any.integer(), Any.string()];
    const stock = aStockWith(level, item);

    // WHEN
    new SetLevel(stock, item, level).run();

    // THEN
    expectConversation(stock).toBeSilent();
  });
});
