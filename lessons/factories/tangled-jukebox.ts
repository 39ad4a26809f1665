import { FileTrack, type Speaker, WebTrack } from "./tracks.js";

export class Jukebox {
  constructor(
    private readonly speaker: Speaker,
    private readonly bufferSeconds: number,
  ) {}

  choose(link: string): void {
    const track = link.startsWith("https:")
      ? new WebTrack(link, this.speaker, this.bufferSeconds)
      : new FileTrack(link, this.speaker);
    track.play();
  }
}
