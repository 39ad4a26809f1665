export class Match {
  private goals = 0;

  constructor(
    private readonly stadium: string[],
    private readonly radio?: string[],
    private readonly shouts = false,
  ) {}

  goalBy(player: string): void {
    const news = `Goal ${++this.goals}: ${player}`;
    this.stadium.push(news);
    if (this.radio) this.radio.push(this.shouts ? news.toUpperCase() : news);
  }
}
