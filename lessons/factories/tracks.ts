export interface Speaker {
  playFile(path: string): void;
  stream(url: string, bufferSeconds: number): void;
}

// #region roles
export interface Track {
  play(): void;
}

export interface Tracks {
  createFrom(link: string): Track;
}
// #endregion

export class FileTrack implements Track {
  constructor(
    private readonly path: string,
    private readonly speaker: Speaker,
  ) {}

  play(): void {
    this.speaker.playFile(this.path);
  }
}

export class WebTrack implements Track {
  constructor(
    private readonly url: string,
    private readonly speaker: Speaker,
    private readonly bufferSeconds: number,
  ) {}

  play(): void {
    this.speaker.stream(this.url, this.bufferSeconds);
  }
}
