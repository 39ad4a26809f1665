export interface Voter {
  accepted(): void;
  alreadyVoted(): void;
}

export interface Poll {
  cast(name: string, choice: string, voter: Voter): void;
}

export class LunchBot {
  constructor(private readonly poll: Poll) {}

  hear(line: string, voter: Voter): void {
    const [name, choice] = line.split(": ");
    this.poll.cast(name, choice, voter);
  }
}
