import {
  FileTrack,
  type Speaker,
  type Track,
  type Tracks,
  WebTrack,
} from "./tracks.js";

export class SpeakerTracks implements Tracks {
  constructor(
    private readonly speaker: Speaker,
    private readonly bufferSeconds: number,
  ) {}

  createFrom(link: string): Track {
    return link.startsWith("https:")
      ? new WebTrack(link, this.speaker, this.bufferSeconds)
      : new FileTrack(link, this.speaker);
  }
}
