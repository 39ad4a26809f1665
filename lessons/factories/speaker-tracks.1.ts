import { FileTrack, type Speaker, type Track, type Tracks } from "./tracks.js";

export class SpeakerTracks implements Tracks {
  constructor(private readonly speaker: Speaker) {}

  createFrom(link: string): Track {
    return new FileTrack(link, this.speaker);
  }
}
