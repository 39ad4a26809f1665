import type { Announcer } from "./match.js";

// #region shouting
export class Shouting implements Announcer {
  constructor(private readonly next: Announcer) {}

  announce(news: string): void {
    this.next.announce(news.toUpperCase());
  }
}
// #endregion

// #region all
export class AllOf implements Announcer {
  constructor(private readonly announcers: Announcer[]) {}

  announce(news: string): void {
    for (const each of this.announcers) each.announce(news);
  }
}

export class Silence implements Announcer {
  announce(): void {}
}
// #endregion
