import { Any, expectConversation, mock } from "@redbar/testkit";
import { it } from "vitest";
import { Shouting } from "./announcers.js";
import { type Announcer, Match } from "./match.js";
import { cupFinal } from "./root.js";

// #region match
it("should announce a goal with its number and player", () => {
  const announcer = mock<Announcer>("announcer");

  new Match(announcer).goalBy("Ada");

  expectConversation(announcer).toBe(() => {
    announcer.announce("Goal 1: Ada");
  });
});
// #endregion

// #region shouting
it("should pass the news on in capitals", () => {
  const next = mock<Announcer>("next");

  new Shouting(next).announce("Half time");

  expectConversation(next).toBe(() => {
    next.announce("HALF TIME");
  });
});
// #endregion

it("should shout on the radio alone in a cup final", () => {
  const [stadium, radio] = [
    mock<Announcer>("stadium"),
    mock<Announcer>("radio"),
  ];
  const player = Any.string();

  cupFinal(stadium, radio).goalBy(player);

  expectConversation(stadium, radio).toBeInAnyOrder(() => {
    stadium.announce(`Goal 1: ${player}`);
    radio.announce(`GOAL 1: ${player.toUpperCase()}`);
  });
});
