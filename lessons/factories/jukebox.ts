import type { Tracks } from "./tracks.js";

export class Jukebox {
  constructor(private readonly tracks: Tracks) {}

  choose(link: string): void {
    this.tracks.createFrom(link).play();
  }
}
