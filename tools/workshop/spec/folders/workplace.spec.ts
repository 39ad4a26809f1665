import { realpathSync } from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { findWorkplace } from "../../src/index.js";
import { aFolder, aParticipantFolder, kettle, read, toaster, write } from "./sample-workshop.js";

const aCheckout = () =>
  aFolder({
    "pnpm-workspace.yaml": "",
    "packages/kitchen/node_modules/library/index.js": "",
    [`${kettle.path}/src/index.ts`]: "old kettle",
    [`${toaster.path}/src/index.ts`]: "old toaster",
    "solutions/kitchen/package.json": "{}",
  });

describe("the workplace", () => {
  it("should be the participant folder above, even one with a solutions/ of its own", async () => {
    const { root } = await aParticipantFolder();
    write(root, { "solutions/mine.ts": "" });

    expect(await findWorkplace(path.join(root, kettle.path, "src"))).toMatchObject({ kind: "folder", root });
  });

  it("should say what to do where there is none", async () => {
    const workplace = await findWorkplace(aFolder());

    expect([workplace.kind, workplace.existingFolder()]).toEqual(["none", undefined]);
    await expect(workplace.folder()).rejects.toThrow("redbar init DIR");
  });

  describe("in the workshop's checkout", () => {
    it("should make work/ on first use, with each topic's libraries in reach", async () => {
      const root = aCheckout();
      const workplace = await findWorkplace(root);
      expect(workplace.existingFolder()).toBeUndefined();

      const folder = await workplace.folder();

      expect(folder.read(kettle)).toEqual({ "src/index.ts": "old kettle" });
      expect(realpathSync(path.join(root, "work/packages/kitchen/node_modules"))).toBe(
        path.join(root, "packages/kitchen/node_modules"),
      );
      expect(await findWorkplace(folder.dirOf(kettle))).toMatchObject({ kind: "checkout", root });
    });

    it.each([
      ["", {}, "new toaster"],
      [", and replace nothing when its inventory is damaged", { ".redbar/folder.json": "{" }, "old toaster"],
    ])("should renew untouched starters alone%s", async (_, damage, expected) => {
      const root = aCheckout();
      const { root: work } = await (await findWorkplace(root)).folder();
      write(work, { [`${kettle.path}/src/index.ts`]: "mine", ...damage });
      write(root, { [`${kettle.path}/src/index.ts`]: "new kettle", [`${toaster.path}/src/index.ts`]: "new toaster" });

      await (await findWorkplace(root)).folder();

      expect([kettle, toaster].map((each) => read(work, `${each.path}/src/index.ts`))).toEqual(["mine", expected]);
    });
  });
});
