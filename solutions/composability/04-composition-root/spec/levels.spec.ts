import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Castle, Cutscene, type Screen, Siege } from "../src/index.js";

describe("Siege (rule 3)", () => {
  it.each([
    { falls: true, news: "taken", expected: "won" },
    { falls: false, news: "held", expected: "lost" },
  ])("should be $expected when the castle is $news", ({ falls, news, expected }) => {
    // GIVEN
    const [name, army] = [Any.string(), Any.integer()];
    const castle = mock<Castle>("castle");
    const screen = mock<Screen>("screen");
    castle.fallsTo.calledWith(army).mockReturnValue(falls);

    // WHEN
    const outcome = new Siege(name, castle, screen).play(army);

    // THEN
    expect(outcome).toBe(expected);
    expectConversation(screen).toBe(() => {
      screen.show(`${name}: ${news}`);
    });
  });
});

describe("Cutscene (rule 4)", () => {
  it("should show its text and be won", () => {
    // GIVEN
    const text = Any.string();
    const screen = mock<Screen>("screen");

    // WHEN
    const outcome = new Cutscene(text, screen).play(Any.integer());

    // THEN
    expect(outcome).toBe("won");
    expectConversation(screen).toBe(() => {
      screen.show(text);
    });
  });
});
