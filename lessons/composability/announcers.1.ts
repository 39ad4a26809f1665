import type { Announcer } from "./match.js";

export class Shouting implements Announcer {
  constructor(private readonly next: Announcer) {}

  announce(news: string): void {
    this.next.announce(news);
  }
}
