import type { Poll, Voter } from "./lunch-bot.js";

export interface Ballots {
  hasOneFrom(name: string): boolean;
  add(name: string, choice: string): void;
}

export class OneVoteEach implements Poll {
  constructor(private readonly ballots: Ballots) {}

  cast(name: string, choice: string, voter: Voter): void {
    if (this.ballots.hasOneFrom(name)) return voter.alreadyVoted();
    this.ballots.add(name, choice);
    voter.accepted();
  }
}
