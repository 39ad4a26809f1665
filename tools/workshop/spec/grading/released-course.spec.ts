import { cpSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { findCourse } from "../../src/grading.js";
import { checkoutCatalogue, readFiles } from "../../src/index.js";

const checkout = path.resolve(import.meta.dirname, "../../../..");

it("should open a submission as release 0.1 did", async () => {
  const place = realpathSync(mkdtempSync(path.join(tmpdir(), "redbar class ")));
  onTestFinished(() => rmSync(place, { recursive: true }));
  const whole = checkoutCatalogue(checkout);
  const entry = whole.entries.find(({ name }) => name === "data-dispatch");
  const dir = path.join(place, "ann", "unzipped", entry.path);
  cpSync(path.join(checkout, entry.path), dir, { recursive: true });
  symlinkSync(checkout, path.join(place, "ann", "elsewhere"), "junction");

  const folder = (await findCourse({ ...whole, entries: [entry] }, place, { names: [] })).open("ann");

  expect(folder.dirOf(entry)).toBe(dir);
  expect(folder.read(entry)).toEqual(readFiles(dir, ["src", "spec"]));
  expect([...folder.linksOut]).toEqual(["elsewhere"]);
  expect(folder.read(whole.entries[0])).toBeUndefined();
});
