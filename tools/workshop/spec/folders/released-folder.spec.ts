import { cpSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { updateFolder } from "../../src/folders/update-folder.js";
import { findWorkplace } from "../../src/index.js";
import { checker, exercise as today } from "../checks/data-dispatch.js";
import { supplyOf } from "./sample-workshop.js";

/** Release 0.1 wrote it: a hint was taken, a first try was reset, and then the exercise was finished. */
async function aReleasedFolder() {
  const root = realpathSync(mkdtempSync(path.join(tmpdir(), "redbar 0.1 ")));
  onTestFinished(() => rmSync(root, { recursive: true }));
  cpSync(path.join(import.meta.dirname, "fixtures/folder-0.1"), root, { recursive: true });
  return { root, ...(await opened(root)) };
}

async function opened(root) {
  const workplace = await findWorkplace(root);
  return { folder: await workplace.folder(), exercise: await workplace.catalogue.load(workplace.catalogue.entries[0]) };
}

describe("a participant folder of release 0.1", () => {
  it("should keep its progress, hints and saved work", async () => {
    const { folder, exercise } = await aReleasedFolder();

    expect(folder.progress.stateOf(exercise, folder.read(exercise))).toBe("done");
    expect(folder.progress.hintLevel(exercise, "passes")).toBe(1);
    folder.restore(exercise);
    expect(folder.read(exercise)["src/data-dispatch.ts"]).toContain("// my first try");
  });

  it("should be checked by its own pack, which has no scenarios", async () => {
    const { folder, exercise } = await aReleasedFolder();

    const { verdict } = await checker.check(exercise, { files: folder.read(exercise), dir: folder.dirOf(exercise) });

    expect(verdict).toMatchObject({ done: true, faults: { caught: 9, total: 9 } });
  });

  it("should get today's exercise by an update, and keep the work", async () => {
    const { root, folder, exercise } = await aReleasedFolder();
    const work = folder.read(exercise)["src/data-dispatch.ts"];
    const topics = [{ name: "protocols", introduction: "", dependencies: {} }];

    await updateFolder(root, { ...supplyOf(), catalogue: { topics, entries: [today], load: async () => today } });

    const updated = await opened(root);
    expect(updated.exercise.answers.scenarios).toEqual(today.answers.scenarios);
    expect(updated.folder.read(exercise)["src/data-dispatch.ts"]).toBe(work);
  });
});
