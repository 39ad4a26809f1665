import { lstatSync, rmSync, symlinkSync } from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { aFolder, aParticipantFolder, bytesIn, kettle, read, write } from "./sample-workshop.js";

async function aParticipant() {
  const folder = await aParticipantFolder();
  const dir = folder.dirOf(kettle);
  const writes = (text) => write(dir, { "src/index.ts": text });
  return { folder, dir, writes, sees: () => read(dir, "src/index.ts") };
}

describe("reset and restore", () => {
  it("should bring back edited, new, hidden, binary and deleted files byte for byte", async () => {
    const { folder, dir } = await aParticipant();
    write(dir, {
      "README.md": "my notes",
      "src/index.ts": Buffer.from("\ufeffmine\r\n", "utf16le"),
      "src/deep/new.ts": "new",
      "src/.hidden.bak": "hidden",
      "spec/picture.png": Buffer.from([0, 255, 13, 10, 128]),
    });
    rmSync(path.join(dir, "spec/a.spec.ts"));
    const work = bytesIn(dir);

    folder.reset(kettle);
    expect(bytesIn(dir)).toEqual(kettle.starter);

    folder.restore(kettle);
    expect(bytesIn(dir)).toEqual(work);
  });

  it("should leave alone what lies beside src/ and spec/, and what a link points to", async () => {
    const { folder, dir } = await aParticipant();
    const elsewhere = aFolder({ "precious.ts": "mine" });
    write(dir, { "notes.md": "mine" });
    symlinkSync(elsewhere, path.join(dir, "src/linked"), "junction");

    folder.reset(kettle);
    expect([read(dir, "notes.md"), read(elsewhere, "precious.ts")]).toEqual(["mine", "mine"]);

    folder.restore(kettle);
    expect(lstatSync(path.join(dir, "src/linked")).isSymbolicLink()).toBe(true);
  });

  it("should not bury the work under a second reset", async () => {
    const { folder, writes, sees } = await aParticipant();
    writes("mine");
    folder.reset(kettle);

    expect(folder.reset(kettle)).toBeUndefined();
    folder.restore(kettle);
    expect(sees()).toBe("mine");
  });

  it("should save what a restore replaces, so that another undoes it", async () => {
    const { folder, writes, sees } = await aParticipant();
    writes("first");
    folder.reset(kettle);
    writes("second");

    expect(folder.restore(kettle)).toMatchObject({ restored: { number: 1 }, saved: { number: 2, before: "restore" } });
    expect(sees()).toBe("first");
    folder.restore(kettle);
    expect(sees()).toBe("second");
  });

  it("should restore by number, even when the label is damaged", async () => {
    const { folder, writes, sees } = await aParticipant();
    for (let attempt = 1; attempt <= 11; attempt++) {
      writes(`attempt ${attempt}`);
      write(folder.reset(kettle).dir, { "saved.json": "" });
    }

    expect(folder.savedWork(kettle)[0].number).toBe(11);
    folder.restore(kettle, 2);
    expect(sees()).toBe("attempt 2");
  });

  it("should bring back an exercise whose folder was deleted", async () => {
    const { folder, dir } = await aParticipant();
    rmSync(dir, { recursive: true });

    expect(folder.reset(kettle)).toBeUndefined();
    expect(bytesIn(dir)).toEqual(kettle.starter);
  });

  it("should replace nothing when it can't save", async () => {
    const { folder, writes, sees } = await aParticipant();
    writes("mine");
    write(folder.root, { ".redbar/saved": "a file in the way" });

    expect(() => folder.reset(kettle)).toThrow(/saved/);
    expect(sees()).toBe("mine");
  });

  it("should say when there is no such work", async () => {
    const { folder, writes } = await aParticipant();
    expect(() => folder.restore(kettle)).toThrow("nothing to restore");

    writes("mine");
    folder.reset(kettle);
    expect(() => folder.restore(kettle, 5)).toThrow("no saved work number 5. Choose from 1.");
  });
});
