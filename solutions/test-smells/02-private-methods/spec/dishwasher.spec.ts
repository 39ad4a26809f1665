import { Any, expectConversation, mock, throwing, thrownBy } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Dish, Dishwasher, type Panel, type WashingProgram } from "../src/index.js";
import { aDish } from "./dishes.js";

describe("Dishwasher", () => {
  it("should wash a load that is just below its capacity (rule 1)", () => {
    // GIVEN
    const program = mock<WashingProgram>("program");
    const panel = mock<Panel>("panel");
    const dishes = Any.arrayOf(aDish);
    const dishwasher = aDishwasherWith(dishes, { capacity: weightOf(dishes) + 1, program, panel });

    // WHEN
    dishwasher.start();

    // THEN
    expectConversation(program, panel).toBe(() => {
      program.wash(dishes);
    });
  });

  it.each([0, 1])("should show an overload at each start when it is %i g over its capacity (rule 2)", (excess) => {
    // GIVEN
    const program = mock<WashingProgram>("program");
    const panel = mock<Panel>("panel");
    const dishes = Any.arrayOf(aDish);
    const dishwasher = aDishwasherWith(dishes, { capacity: weightOf(dishes) - excess, program, panel });

    // WHEN
    dishwasher.start();
    dishwasher.start();

    // THEN
    expectConversation(program, panel).toBe(() => {
      panel.showOverload();
      panel.showOverload();
    });
  });

  it("should be empty after a wash, and do nothing until it is loaded again (rule 3)", () => {
    // GIVEN
    const program = mock<WashingProgram>("program");
    const panel = mock<Panel>("panel");
    const [first, second] = [aDish({ grams: 500 }), aDish({ grams: 600 })];
    const dishwasher = aDishwasherWith([first], { capacity: 1000, program, panel });
    dishwasher.start();

    // WHEN
    dishwasher.start();
    dishwasher.load(second);
    dishwasher.start();

    // THEN
    expectConversation(program, panel).toBe(() => {
      program.wash([first]);
      program.wash([second]);
    });
  });

  it("should rethrow when the program fails, and keep the dishes for the next start (rule 4)", () => {
    // GIVEN
    const program = mock<WashingProgram>("program");
    const [dish, failure] = [aDish(), Any.error()];
    const dishwasher = aDishwasherWith([dish], { program });
    program.wash.mockImplementationOnce(throwing(failure));

    // WHEN
    const thrown = thrownBy(() => dishwasher.start());
    dishwasher.start();

    // THEN
    expect(thrown).toBe(failure);
    expectConversation(program).toBe(() => {
      program.wash([dish]);
      program.wash([dish]);
    });
  });
});

function aDishwasherWith(dishes: Dish[], parts: { program: WashingProgram; capacity?: number; panel?: Panel }) {
  const { program, capacity = 2 * weightOf(dishes), panel = Any.role<Panel>("panel") } = parts;
  const dishwasher = new Dishwasher(capacity, program, panel);
  for (const dish of dishes) dishwasher.load(dish);
  return dishwasher;
}

function weightOf(dishes: Dish[]) {
  return dishes.reduce((total, { grams }) => total + grams, 0);
}
