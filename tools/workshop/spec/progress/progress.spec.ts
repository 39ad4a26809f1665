import { execFile } from "node:child_process";
import { mkdirSync, readFileSync, utimesSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ParticipantFolder } from "../../src/workplace/participant-folder.js";
import { updateFolder } from "../../src/folders/update-folder.js";
import {
  aFolder,
  anExercise,
  aParticipantFolder,
  kettle,
  mower,
  read,
  supplyOf,
  toaster,
  write,
} from "../folders/sample-workshop.js";

const file = ".redbar/progress.json";
const solved = { "src/index.ts": "solved" };
const progressFrom = (content) => new ParticipantFolder(aFolder({ [file]: content })).progress;

describe("progress", () => {
  it("should follow an exercise from its starter to done, and doubt it after an edit", async () => {
    const folder = await aParticipantFolder();
    const { progress } = folder;
    expect(progress.stateOf(kettle, folder.read(kettle))).toBe("untouched");
    expect(progress.stateOf(kettle, solved)).toBe("started");

    progress.record(kettle, solved, true);
    expect(progress.stateOf(kettle, solved)).toBe("done");
    expect(progress.stateOf(kettle, { ...solved, "spec/new.spec.ts": "" })).toBe("edited");

    progress.record(kettle, solved, false);
    expect(progress.stateOf(kettle, solved)).toBe("started");
  });

  it("should doubt an exercise whose answers have changed, and no other", async () => {
    const { root, progress } = await aParticipantFolder();
    for (const each of [kettle, toaster]) progress.record(each, solved, true);

    await updateFolder(root, supplyOf([anExercise("kettle", { solution: { "spec/c.spec.ts": "" } }), toaster, mower]));

    expect([kettle, toaster].map((each) => progress.stateOf(each, solved))).toEqual(["edited", "done"]);
  });

  it("should be there for the next run, in a file that names its version", () => {
    const { root, progress } = new ParticipantFolder(aFolder());
    progress.moveTo(toaster);
    progress.setHintLevel(kettle, 2);

    const next = new ParticipantFolder(root).progress;
    expect([next.current, next.hintLevel(kettle), next.hintLevel(toaster)]).toEqual(["toaster", 2, 0]);
    expect(JSON.parse(read(root, file)).schema).toBe("redbar/progress/v1");
  });

  it.each(["utf8", "utf16le"])("should read a file that an editor saved as %s with a BOM", (encoding) => {
    const text = '\ufeff{ "schema": "redbar/progress/v1",\r\n "current": "kettle", "exercises": {} }';

    expect(progressFrom(Buffer.from(text, encoding))).toMatchObject({ current: "kettle", damaged: undefined });
  });

  it("should keep any damaged file aside, and start afresh", () => {
    const sound = '{"schema":"redbar/progress/v1","exercises":{"kettle":{"hints":1}}}';
    const damage = fc.oneof(
      fc.nat(sound.length - 1).map((length) => sound.slice(0, length)),
      fc.json(),
      fc.constantFrom("null", "[]", '{"hints":"1"}', '{"done":1}').map((bad) => sound.replace('{"hints":1}', bad)),
    );
    const property = fc.property(damage, (text) => {
      const progress = progressFrom(text);
      expect(progress.hintLevel(kettle)).toBe(0);
      expect(readFileSync(progress.damaged, "utf8")).toBe(text);
    });
    fc.assert(property, { seed: 4, numRuns: 40 });
  });

  it("should not write one damaged file over another", () => {
    const { root, progress } = new ParticipantFolder(aFolder({ [file]: "first" }));
    const first = progress.damaged;
    write(root, { [file]: "second" });

    expect([first, progress.damaged].map((kept) => readFileSync(kept, "utf8"))).toEqual(["first", "second"]);
  });

  it("should refuse a newer version's file, and leave it as it is", () => {
    const newer = '{"schema":"redbar/progress/v2"}';
    const { root, progress } = new ParticipantFolder(aFolder({ [file]: newer }));

    expect(() => progress.moveTo(kettle)).toThrow("newer Redbar");
    expect(read(root, file)).toBe(newer);
  });

  it("should get past the lock of a process that was killed", () => {
    const { root, progress } = new ParticipantFolder(aFolder());
    const lock = path.join(root, `${file}.lock`);
    mkdirSync(lock, { recursive: true });
    utimesSync(lock, new Date(2001, 0), new Date(2001, 0));

    progress.moveTo(kettle);

    expect(progress.current).toBe("kettle");
  });

  it("should lose nothing when two processes write at once", async () => {
    const root = aFolder();
    const script = `
      import { existsSync, writeFileSync } from "node:fs";
      import { Progress } from "${new URL("../../dist/progress/progress.js", import.meta.url)}";
      const [me, other] = process.argv.slice(1);
      writeFileSync(me, "");
      while (!existsSync(other)) await new Promise((resume) => setTimeout(resume, 1));
      for (let n = 0; n < 40; n++) new Progress("${file}").setHintLevel({ name: me + n }, 1);`;
    const run = (...names) =>
      promisify(execFile)(process.execPath, ["--input-type=module", "--eval", script, ...names], { cwd: root });

    await Promise.all([run("ann", "bob"), run("bob", "ann")]);

    expect(Object.keys(JSON.parse(read(root, file)).exercises)).toHaveLength(80);
  });
});
