import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { SubmissionFolder } from "../../src/grading/submission-folder.js";

const entry = { name: "clock", topic: "time", path: "packages/time/01-clock" };

/** Ann's folder. Paths are from the folder above it. */
function annHandsIn(files, links = {}, soleExercise = undefined) {
  const dir = mkdtempSync(path.join(tmpdir(), "redbar-submission-"));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  const made = (file) => (mkdirSync(path.dirname(path.join(dir, file)), { recursive: true }), path.join(dir, file));
  for (const [file, text] of Object.entries(files)) writeFileSync(made(file), text);
  for (const [link, target] of Object.entries(links)) symlinkSync(path.join(dir, target), made(link), "junction");
  return new SubmissionFolder(path.join(dir, "ann"), soleExercise);
}

const hers = `ann/${entry.path}`;

describe("a submission's folder", () => {
  it("should give its src/ and spec/ alone, however they were saved", () => {
    const folder = annHandsIn({
      [`${hers}/src/a.ts`]: Buffer.from("\uFEFFé\r\n", "utf16le"),
      [`${hers}/spec/a.spec.ts`]: "b",
      [`${hers}/vitest.config.js`]: "c",
      [`${hers}/src/node_modules/d.js`]: "d",
    });

    expect(folder.read(entry)).toEqual({ "src/a.ts": "é\n", "spec/a.spec.ts": "b" });
  });

  it.each([`ann/unpacked/${entry.path}`, `ann/work/${entry.path}`, "ann/packages/time/07-clock", "ann"])(
    "should find the exercise in %s",
    (dir) => {
      const folder = annHandsIn({ [`${dir}/src/a.ts`]: "a", "ann/__MACOSX/x": "" }, {}, "clock");

      expect(folder.read(entry)).toEqual({ "src/a.ts": "a" });
    },
  );

  it.each([`${hers}/src/borrowed`, `${hers}/src`, hers, "ann/packages"])("should not follow %s out of it", (link) => {
    const target = link.replace("ann", "bob").replace("/borrowed", "");
    const folder = annHandsIn({ [`bob/${entry.path}/src/a.ts`]: "Bob's" }, { [link]: target });

    expect(folder.read(entry) ?? {}).toEqual({});
    expect([...folder.linksOut]).toEqual([link.replace("ann/", "")]);
  });

  it("should follow a link within it, and not go round in circles", () => {
    const links = { [`${hers}/src/shared`]: "ann/shared", "ann/shared/back": `${hers}/src` };

    expect(annHandsIn({ "ann/shared/a.ts": "a" }, links).read(entry)).toEqual({ "src/shared/a.ts": "a" });
  });

  it.each([
    [201, 1, "has more than 200 files"],
    [1, 300_000, "has a file of over 256 KB, src/0.ts"],
    [5, 250_000, "has more than 1 MB"],
  ])("should refuse %i files of %i bytes", (count, size, message) => {
    const files = Array.from({ length: count }, (_, index) => [`${hers}/src/${index}.ts`, "x".repeat(size)]);

    expect(() => annHandsIn(Object.fromEntries(files)).read(entry)).toThrow(message);
  });
});
