import { expectConversation, mock } from "@redbar/testkit";
import { it } from "vitest";
import { Jukebox } from "./tangled-jukebox.js";
import type { Speaker } from "./tracks.js";

it("should stream a web link and play a file", () => {
  const speaker = mock<Speaker>("speaker");
  const jukebox = new Jukebox(speaker, 5);

  jukebox.choose("https://example.com/a");
  jukebox.choose("b.mp3");

  expectConversation(speaker).toBe(() => {
    speaker.stream("https://example.com/a", 5);
    speaker.playFile("b.mp3");
  });
});
