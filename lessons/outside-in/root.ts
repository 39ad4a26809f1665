import { LunchBot } from "./lunch-bot.js";
import { OneVoteEach } from "./one-vote-each.js";

export function lunchBot(votes: Map<string, string>): LunchBot {
  return new LunchBot(
    new OneVoteEach({
      hasOneFrom: (name) => votes.has(name),
      add: (name, choice) => void votes.set(name, choice),
    }),
  );
}
