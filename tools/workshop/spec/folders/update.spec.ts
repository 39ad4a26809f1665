import { existsSync, rmSync } from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { updateFolder, updateFromFolder } from "../../src/folders/update-folder.js";
import { findWorkplace } from "../../src/index.js";
import {
  aCli,
  anExercise,
  aParticipantFolder,
  bytesIn,
  kettle,
  mower,
  read,
  supplyOf,
  toaster,
  write,
} from "./sample-workshop.js";

const starter = { "README.md": "new brief", "src/index.ts": "new", "src/more.ts": "more" };
const newKettle = anExercise("kettle", { starter });
const newToaster = anExercise("toaster", { number: "02", starter });
const mine = { "src/mine.ts": "mine" };

describe("an update", () => {
  it("should change nothing when nothing is new", async () => {
    const { root } = await aParticipantFolder();
    const before = bytesIn(root);

    expect(await updateFolder(root, supplyOf())).toEqual({ changes: [], repacked: false, needsInstall: false });
    expect(bytesIn(root)).toEqual(before);
  });

  it("should replace untouched starters, and keep and name edited ones", async () => {
    const folder = await aParticipantFolder();
    write(folder.dirOf(toaster), mine);
    write(folder.dirOf(mower), mine);

    const { changes } = await updateFolder(folder.root, supplyOf([newKettle, newToaster, mower]));

    expect(changes).toEqual([
      { path: kettle.path, what: "replaced" },
      { path: toaster.path, what: "kept" },
      { path: mower.path, what: "edited" },
    ]);
    expect(bytesIn(folder.dirOf(kettle))).toEqual(newKettle.starter);
    expect(bytesIn(folder.dirOf(toaster))).toEqual({ ...toaster.starter, ...mine, "README.md": "new brief" });
  });

  it("should take a starter that was only saved with other line ends for untouched", async () => {
    const folder = await aParticipantFolder();
    write(folder.dirOf(kettle), { "src/index.ts": "\ufeff// to do\r\n" });

    await updateFolder(folder.root, supplyOf([newKettle, toaster, mower]));

    expect(read(folder.dirOf(kettle), "src/index.ts")).toBe("new");
  });

  it("should finish one that was cut short", async () => {
    const folder = await aParticipantFolder();
    write(folder.dirOf(kettle), { "src/index.ts": newKettle.starter["src/index.ts"] });

    await updateFolder(folder.root, supplyOf([newKettle, toaster, mower]));

    expect(bytesIn(folder.dirOf(kettle))).toEqual(newKettle.starter);
  });

  it("should take a deleted file for an edit", async () => {
    const folder = await aParticipantFolder();
    rmSync(path.join(folder.dirOf(kettle), "spec/a.spec.ts"));

    const { changes } = await updateFolder(folder.root, supplyOf([newKettle, toaster, mower]));

    expect(changes).toEqual([{ path: kettle.path, what: "kept" }]);
  });

  it("should add new exercises of the chosen topics alone", async () => {
    const { root } = await aParticipantFolder({ supply: supplyOf([kettle]), names: ["kitchen"] });

    await updateFolder(root, supplyOf());

    expect([toaster, mower].map((each) => existsSync(path.join(root, each.path)))).toEqual([true, false]);
  });

  it("should take work and progress along when an exercise is renumbered", async () => {
    const folder = await aParticipantFolder();
    write(folder.dirOf(kettle), mine);
    folder.progress.setHintLevel(kettle, 2);
    const moved = anExercise("kettle", { topic: "garden", number: "07" });

    await updateFolder(folder.root, supplyOf([toaster, mower, moved]));

    expect(bytesIn(folder.dirOf(moved))).toEqual({ ...kettle.starter, ...mine });
    expect([existsSync(folder.dirOf(kettle)), folder.progress.hintLevel(moved)]).toEqual([false, 2]);
  });

  it("should remove a withdrawn exercise only if it is untouched", async () => {
    const folder = await aParticipantFolder();
    write(folder.dirOf(toaster), mine);

    const { changes } = await updateFolder(folder.root, supplyOf([mower]));

    expect(changes).toContainEqual({ path: toaster.path, what: "left" });
    expect(existsSync(folder.dirOf(kettle))).toBe(false);
    expect(bytesIn(folder.dirOf(toaster))).toEqual({ ...toaster.starter, ...mine });
  });

  it("should point an edited package.json at the new packages, and keep the edits", async () => {
    const { root } = await aParticipantFolder();
    const manifest = JSON.parse(read(root, "package.json"));
    write(root, { "package.json": `\ufeff${JSON.stringify({ ...manifest, dependencies: { lodash: "^4" } })}` });

    const { needsInstall } = await updateFolder(root, supplyOf(undefined, aCli({ code: "// two" })));

    const { dependencies, devDependencies } = JSON.parse(read(root, "package.json"));
    const carried = Object.keys(bytesIn(root)).filter((file) => file.endsWith(".tgz"));
    expect({ needsInstall, dependencies }).toEqual({ needsInstall: true, dependencies: { lodash: "^4" } });
    expect(carried.map((file) => `file:${file}`).sort()).toEqual(Object.values(devDependencies).slice(0, 2));
  });

  it("should keep an edited setting", async () => {
    const { root } = await aParticipantFolder();
    write(root, { "README.md": "my diary" });

    const { changes } = await updateFolder(root, supplyOf([kettle]));

    expect(changes).toContainEqual({ path: "README.md", what: "kept" });
    expect(read(root, "README.md")).toBe("my diary");
  });

  it("should bring no answers into a folder that was made without", async () => {
    const { root } = await aParticipantFolder({ answers: false });

    await updateFolder(root, supplyOf([newKettle]));

    expect(await (await findWorkplace(root)).catalogue.load(kettle)).toEqual({ ...newKettle, answers: undefined });
  });

  it("should take starters from another folder, and never the work that is in it", async () => {
    const [folder, other] = [await aParticipantFolder(), await aParticipantFolder({ supply: supplyOf([newKettle]) })];
    write(other.dirOf(kettle), mine);

    await updateFromFolder(folder.root, other.root);

    expect(bytesIn(folder.dirOf(kettle))).toEqual(newKettle.starter);
  });

  it.each([
    ["an older Redbar", { supply: supplyOf(undefined, aCli({ version: "0.10.0" })) }, "0.10.0 is older"],
    ["other exercises", { names: ["mower"] }, "holds every exercise, and that one mower"],
    ["no answers", { answers: false }, "--no-answers"],
  ])("should refuse a source with %s", async (_, source, message) => {
    const [{ root }, other] = [await aParticipantFolder(), await aParticipantFolder(source)];
    const before = bytesIn(root);

    await expect(updateFromFolder(root, other.root)).rejects.toThrow(message);
    expect(bytesIn(root)).toEqual(before);
  });

  it.each([
    ["package.json", "{ oops", "package.json is not valid JSON"],
    [".redbar/folder.json", "<<<<<<< HEAD", "folder.json is missing or damaged"],
    [".redbar/folder.json", '{"schema":"redbar/folder/v1","names":[],"answers":true,"files":{"../x":""}}', "damaged"],
    [".redbar/folder.json", '{"schema":"redbar/folder/v2"}', "newer Redbar"],
  ])("should stop before it writes when %s holds %s", async (file, text, message) => {
    const root = write((await aParticipantFolder()).root, { [file]: text });
    const before = bytesIn(root);

    await expect(updateFolder(root, supplyOf([newKettle]))).rejects.toThrow(message);
    expect(bytesIn(root)).toEqual(before);
  });
});
