import { EventEmitter } from "node:events";
import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import { PassThrough } from "node:stream";
import { readFiles } from "@redbar/workshop";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { fileEvents } from "../../src/commands/doctor/file-events.js";
import { listenToKeys } from "../../src/commands/start/devices/keyboard.js";
import { watchFolder } from "../../src/commands/start/devices/watch-folder.js";
import { aSmallWorkshop, first, firstSpec } from "./small-workshop.js";

describe("The keyboard", () => {
  async function keysFrom(...chunks) {
    const [input, keys] = [new PassThrough(), []];
    listenToKeys(input, (key) => keys.push(key));
    for (const chunk of chunks) {
      input.write(chunk);
      await new Promise((resume) => setImmediate(resume));
    }
    return keys;
  }

  it("should name keys, whatever Caps Lock says and however fast they come", async () => {
    expect(await keysFrom("H", "\x1b[B\x1b[B\x1b[6~", "xy", "\r", "\x03")).toEqual([
      "h",
      "down",
      "down",
      "pagedown",
      "x",
      "y",
      "return",
      "ctrl-c",
    ]);
  });

  it("should drop a paste, bracketed or not, and go on afterwards", async () => {
    expect(await keysFrom("\x1b[200~x", "y", "q\x1b[201~", "const xy = quit();\r", "b")).toEqual(["b"]);
  });

  it("should not take Alt with a letter for that letter", async () => {
    expect(await keysFrom("\x1bq")).toEqual([]);
  });

  it("should hear Ctrl-C in a paste that never ends", async () => {
    expect(await keysFrom("\x1b[200~abc", "\x03")).toEqual(["ctrl-c"]);
  });
});

describe("Watching a folder", () => {
  function watching(options) {
    const dir = path.join(aSmallWorkshop().root, "packages", first);
    let seen = {};
    onTestFinished(watchFolder(dir, () => (seen = readFiles(dir, ["src", "spec"])), options));
    const notices = async (file, text) => {
      while (seen[file] !== text) await new Promise((resume) => setTimeout(resume, 5));
      return true;
    };
    return { at: (file) => path.join(dir, file), notices };
  }

  it("should notice saves by rename, and in a new folder, from events alone", async () => {
    vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
    onTestFinished(() => void vi.useRealTimers());
    const { at, notices } = watching({ poll: false });
    // On macOS a watcher starts to listen some time after it is made.
    await new Promise((resume) => setTimeout(resume, process.platform === "darwin" ? 500 : 0));

    for (const [file, text] of [
      [firstSpec, "1"],
      [firstSpec, "2"],
      ["src/new/a.ts", "3"],
      ["src/new/a.ts", "4"],
    ]) {
      mkdirSync(path.dirname(at(file)), { recursive: true });
      writeFileSync(at(`${file}.tmp`), text);
      renameSync(at(`${file}.tmp`), at(file));
      expect(await notices(file, text)).toBe(true);
    }
  });

  it("should notice a save with no events at all", async () => {
    const { at, notices } = watching({ poll: true });

    writeFileSync(at(firstSpec), "polled");

    expect(await notices(firstSpec, "polled")).toBe(true);
  });

  it("should look every second even when it was not told that events are missing", () => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const look = vi.fn();
    const stop = watchFolder(path.join(aSmallWorkshop().root, "not there"), look, { poll: false });

    vi.advanceTimersByTime(2000);
    stop();
    vi.advanceTimersByTime(2000);

    expect(look).toHaveBeenCalledTimes(2);
  });
});

describe("The doctor's test of file events", () => {
  it.each([
    ["a disk that sends none", () => Object.assign(new EventEmitter(), { close() {} })],
    [
      "a system that has no watcher left",
      () => {
        throw new Error("ENOSPC");
      },
    ],
  ])("should advise polling on %s", async (_, listen) => {
    expect(await fileEvents(aSmallWorkshop().root, listen)).toMatchObject({
      health: "poor",
      remedy: expect.stringContaining("--poll"),
    });
  });
});
