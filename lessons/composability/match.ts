export interface Announcer {
  announce(news: string): void;
}

export class Match {
  private goals = 0;

  constructor(private readonly announcer: Announcer) {}

  goalBy(player: string): void {
    this.announcer.announce(`Goal ${++this.goals}: ${player}`);
  }
}
