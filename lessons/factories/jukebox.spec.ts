import { Any, expectConversation, mock } from "@redbar/testkit";
import { it } from "vitest";
import { Jukebox } from "./jukebox.js";
import { SpeakerTracks } from "./speaker-tracks.js";
import type { Speaker, Track, Tracks } from "./tracks.js";

// #region user
it("should play the track that the link stands for", () => {
  const link = Any.string();
  const track = mock<Track>("track");
  const tracks = mock<Tracks>("tracks");
  tracks.createFrom.calledWith(link).mockReturnValue(track);

  new Jukebox(tracks).choose(link);

  expectConversation(track).toBe(() => track.play());
});
// #endregion

// #region factory
it("should make a track that streams, from a web link", () => {
  const speaker = mock<Speaker>("speaker");
  const buffer = Any.integer();
  const link = "https://example.com/a";

  new SpeakerTracks(speaker, buffer).createFrom(link).play();

  expectConversation(speaker).toBe(() => speaker.stream(link, buffer));
});
// #endregion

it("should make a track that plays a file, from any other link", () => {
  const speaker = mock<Speaker>("speaker");
  const link = Any.string();

  new SpeakerTracks(speaker, Any.integer()).createFrom(link).play();

  expectConversation(speaker).toBe(() => speaker.playFile(link));
});
