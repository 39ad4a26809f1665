import { Any, expectConversation, mock, type RoleMock, throwing, thrownBy } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { QuickProgram, StandardProgram, type Tub } from "../src/index.js";
import { aDish } from "./dishes.js";

describe("StandardProgram", () => {
  it("should give ordinary dishes one hot phase (rule 5)", () => {
    // GIVEN
    const tub = mock<Tub>("tub");

    // WHEN
    new StandardProgram(tub).wash([aDish(), aDish()]);

    // THEN
    expectConversation(tub).toBe(() => {
      tub.fill(65);
      tub.spray(30);
      tub.drain();
    });
  });

  it("should wash cooler, and just as long, if any dish is fragile (rule 6)", () => {
    // GIVEN
    const tub = mock<Tub>("tub");

    // WHEN
    new StandardProgram(tub).wash([aDish(), aDish({ isFragile: true }), aDish()]);

    // THEN
    expect(phasesOf(tub)).toEqual([{ celsius: 45, minutes: 30 }]);
  });

  it("should prewash once, before the main phase, if any dishes are greasy (rule 7)", () => {
    // GIVEN
    const tub = mock<Tub>("tub");

    // WHEN
    new StandardProgram(tub).wash([aDish(), aDish({ isGreasy: true }), aDish({ isGreasy: true })]);

    // THEN
    expect(phasesOf(tub)).toEqual([
      { celsius: 35, minutes: 10 },
      { celsius: 65, minutes: 30 },
    ]);
  });

  it("should still be gentle after a prewash (rules 6, 7)", () => {
    // GIVEN
    const tub = mock<Tub>("tub");

    // WHEN
    new StandardProgram(tub).wash([aDish({ isGreasy: true, isFragile: true })]);

    // THEN
    expect(phasesOf(tub).map(({ celsius }) => celsius)).toEqual([35, 45]);
  });
});

describe("QuickProgram", () => {
  it.each([
    { dishCount: 1, minutes: 2 },
    { dishCount: 7, minutes: 14 },
    { dishCount: 8, minutes: 15 },
  ])("should take $minutes minutes over $dishCount dishes of any kind (rule 9)", ({ dishCount, minutes }) => {
    // GIVEN
    const tub = mock<Tub>("tub");
    const dishes = Any.arrayOf(() => aDish({ isGreasy: true, isFragile: true }), dishCount);

    // WHEN
    new QuickProgram(tub).wash(dishes);

    // THEN
    expectConversation(tub).toBe(() => {
      tub.fill(40);
      tub.spray(minutes);
      tub.drain();
    });
  });
});

describe.each([
  { name: "StandardProgram", Program: StandardProgram },
  { name: "QuickProgram", Program: QuickProgram },
])("$name, on a faulty tub", ({ Program }) => {
  it.each(["fill", "spray"] as const)("should drain, go no further and rethrow when %s fails (rule 8)", (step) => {
    // GIVEN
    const tub = mock<Tub>("tub");
    const failure = Any.error();
    tub[step].mockImplementation(throwing(failure));

    // WHEN
    const thrown = thrownBy(() => new Program(tub).wash([aDish({ isGreasy: true })]));

    // THEN
    expect(thrown).toBe(failure);
    expect(tub[step]).toHaveBeenCalledOnce();
    expect(tub.drain).toHaveBeenCalledOnce();
  });
});

function phasesOf({ fill, spray }: RoleMock<Tub>) {
  return fill.mock.calls.map(([celsius], index) => ({ celsius, minutes: spray.mock.calls[index]?.[0] }));
}
