import { describe, expect, it } from "vitest";
import { demoEdition, fullEdition, type Game, type Screen } from "../src/index.js";

describe("The full edition (rule 7)", () => {
  it("should take an army through three sieges of growing strength to the ending", () => {
    const shownTo = playing(fullEdition);

    expect(shownTo(10)).toEqual(["Meadow: held"]);
    expect(shownTo(11)).toContain("Meadow: taken");
    expect(shownTo(40)).toContain("River: held");
    expect(shownTo(41)).toContain("River: taken");
    expect(shownTo(120)).toContain("Mountain: held");
    expect(shownTo(121)).toEqual(["Meadow: taken", "River: taken", "Mountain: taken", "The realm is yours"]);
  });
});

describe("The demo edition (rule 8)", () => {
  it("should start easier, and end after the river with an offer", () => {
    const shownTo = playing(demoEdition);

    expect(shownTo(5)).toEqual(["Meadow: held"]);
    expect(shownTo(6)).toContain("Meadow: taken");
    expect(shownTo(40)).toContain("River: held");
    expect(shownTo(41)).toEqual(["Meadow: taken", "River: taken", "Buy the full game to march on"]);
  });
});

function playing(edition: (screen: Screen) => Game) {
  return (army: number) => {
    const lines: string[] = [];
    edition({ show: (line) => lines.push(line) }).play(army);
    return lines;
  };
}
