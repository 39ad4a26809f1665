import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { expect, it, onTestFinished } from "vitest";
import { SubtitleFile } from "./subtitle-file.js";
import { linesOf } from "./subtitles.js";

// #region example
it("should break a subtitle into lines", () => {
  const words = ["we", "need", "a", "bigger", "ladder"];

  expect(linesOf(words, 10)).toEqual(["we need a", "bigger", "ladder"]);
});
// #endregion

// #region width
const WIDTH = 10;
const anyWords = fc.array(fc.stringMatching(/^[a-z]{1,10}$/));

it("should make no line wider than the screen", () => {
  const property = fc.property(anyWords, (words) =>
    linesOf(words, WIDTH).every((line) => line.length <= WIDTH),
  );

  fc.assert(property, { seed: 1 });
});
// #endregion

// #region round-trip
it("should keep all the words, in order", () => {
  const property = fc.property(anyWords, (words) => {
    expect(linesOf(words, WIDTH).join(" ")).toBe(words.join(" "));
  });

  fc.assert(property, { seed: 1 });
});
// #endregion

function temporaryFile(): string {
  const folder = mkdtempSync(join(tmpdir(), "subtitles-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, "film.txt");
}

// #region adapter
it("should write a file that reads back as UTF-8", () => {
  const path = temporaryFile();

  new SubtitleFile(path).save(["¿Qué?", "Nada."]);

  expect(readFileSync(path, "utf8")).toBe("¿Qué?\r\nNada.");
});
// #endregion
