import { Any, expectConversation, mock } from "@redbar/testkit";
import { expect, it } from "vitest";
import { LunchBot, type Poll, type Voter } from "./lunch-bot.js";
import { type Ballots, OneVoteEach } from "./one-vote-each.js";
import { lunchBot } from "./root.js";

// #region acceptance
it("should keep only a voter's first choice", () => {
  const votes = new Map<string, string>();
  const bot = lunchBot(votes);

  bot.hear("ada: pizza", Any.role<Voter>());
  bot.hear("ada: soup", Any.role<Voter>());

  expect([...votes.values()]).toEqual(["pizza"]);
});
// #endregion

// #region bot
it("should cast the vote that a line holds", () => {
  const poll = mock<Poll>("poll");
  const voter = Any.role<Voter>("voter");

  new LunchBot(poll).hear("ada: pizza", voter);

  expectConversation(poll).toBe(() => poll.cast("ada", "pizza", voter));
});
// #endregion

it("should store a first vote, and accept it", () => {
  const [ballots, voter] = [mock<Ballots>("ballots"), mock<Voter>("voter")];
  const [name, choice] = [Any.string(), Any.string()];
  ballots.hasOneFrom.calledWith(name).mockReturnValue(false);

  new OneVoteEach(ballots).cast(name, choice, voter);

  expectConversation(ballots, voter).toBe(() => {
    ballots.add(name, choice);
    voter.accepted();
  });
});

// #region poll
it("should refuse a second vote", () => {
  const [ballots, voter] = [mock<Ballots>("ballots"), mock<Voter>("voter")];
  ballots.hasOneFrom.calledWith("ada").mockReturnValue(true);

  new OneVoteEach(ballots).cast("ada", "soup", voter);

  expectConversation(ballots, voter).toBe(() => voter.alreadyVoted());
});
// #endregion
