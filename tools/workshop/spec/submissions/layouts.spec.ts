import { describe, expect, it } from "vitest";
import { findCourse } from "../../src/grading/course.js";
import { aFolderWith, below, catalogue, changed, clock, money, moved, work, zipOf } from "./handing-in.js";

async function annHandsIn(files, links = {}, names = ["time"]) {
  const course = await findCourse(catalogue, aFolderWith({ "bob/a.ts": "Bob's", ...below("ann", files) }, links), {
    names,
  });
  return course.load("ann");
}
const flat = (files) => moved(files, (file) => file.replace(/.*\//, ""));
const withEdit = (files, file, from, to) => ({ ...files, [file]: files[file].replace(from, to) });

describe("a right answer", () => {
  it.each([
    ["a participant folder", { ...below(clock.path, work), "vitest.config.ts": "" }],
    ["a renumbered folder", below("packages/time/07-clock", work)],
    ["the exercise's folder alone", below("01-clock", work)],
    ["that folder, renamed", below("Ann's homework", work)],
    ["a copy of that folder", below("packages/time/01-clock copy", work)],
    ["src/ and spec/ alone", work],
    ["wrappers of any name", below(`test/src/a/b/c/${clock.path}`, work)],
    ["a zip in a zip", { "a.ZIP": zipOf({ "b.zip": zipOf(below(clock.path, work)) }) }],
    ["a zip from PowerShell", { "a.zip": zipOf(moved(below(clock.path, work), (file) => file.replaceAll("/", "\\"))) }],
    ["a zip, and the same unpacked", { "a.zip": zipOf(work), ...below("a", work) }],
    [
      "a folder beside the untouched starter",
      { ...below(clock.path, clock.starter), ...below(`mine/${clock.path}`, work) },
    ],
    ["a folder inside the untouched starter", below(clock.path, { ...clock.starter, ...below("src/01-clock", work) })],
    [
      "a copy of the checkout",
      {
        ...below(clock.path, clock.starter),
        ...below("solutions/time/01-clock", { ...work, "exercise.ts": "", "src/clock.ts": "ours" }),
        ...below(`work/${clock.path}`, work),
      },
    ],
    [
      "a folder with litter",
      {
        ...work,
        "src/Shot.png": Buffer.alloc(300_000),
        "src/clock.js": "",
        "src/node_modules/a.ts": "",
        "__MACOSX/src/a.ts": "",
      },
    ],
    ["UTF-16", { ...work, "src/clock.ts": Buffer.from(`\uFEFF${work["src/clock.ts"]}`, "utf16le") }],
  ])("should be read with no remark from %s", async (_, files) => {
    const submission = await annHandsIn(files);

    expect(submission.answerTo(clock)).toMatchObject({ notes: [] });
    expect(submission.read(clock)).toEqual(work);
    expect(submission.notes).toEqual([]);
  });

  it.each([
    ["only the changed files", below(clock.path, changed), "taken from the starter: src/given/chip.ts, src/index.ts"],
    [
      "specs in test/",
      moved(work, (file) => file.replace("spec/", "test/")),
      "test/clock.spec.ts as spec/clock.spec.ts",
    ],
    [
      "clock.test.ts in tests/",
      moved(work, (file) => file.replace("spec/", "tests/").replace(".spec", ".test")),
      "as spec/clock.spec.ts",
    ],
    [
      "specs in test/, beside the starter's",
      {
        ...moved(work, (file) => file.replace("spec/", "test/")),
        "spec/clock.spec.ts": clock.starter["spec/clock.spec.ts"],
      },
      "as spec/",
    ],
    ["Src/ and Spec/", moved(work, (file) => file.replace("s", "S")), "as src/"],
    ["a file in another letter case", moved(work, (file) => file.replace("src/clock", "src/Clock")), "as src/clock.ts"],
    [
      "an import in another letter case",
      withEdit(work, "src/clock.ts", "parts/dial", "Parts/Dial"),
      "letter case was corrected in src/clock.ts",
    ],
  ])("should be read, with a remark, from %s", async (_, files, remark) => {
    const { files: read, notes } = (await annHandsIn(files)).answerTo(clock);

    expect(read).toEqual(work);
    expect(notes.join()).toContain(remark);
  });

  const { "src/parts/dial.ts": dial, ...others } = withEdit(work, "src/clock.ts", "parts/", "");
  it.each([
    ["loose files", flat(work)],
    ["loose files, only the changed", flat(changed)],
    ["loose files that import each other as they lie", withEdit(flat(work), "clock.spec.ts", "../src/", "./")],
    ["loose files, uploaded a second time", moved(flat(changed), (file) => file.replace(/^(clock.*)\.ts/, "$1-1.ts"))],
    ["loose files that end in .txt", moved(flat(changed), (file) => `${file}.txt`)],
    ["loose files beside the untouched starter", below(clock.path, { ...clock.starter, ...flat(changed) })],
    ["loose files of two exercises", { ...flat(changed), "money.ts": "mine", "money.spec.ts": "mine" }],
  ])("should be put in order, with its imports, from %s", async (_, files) => {
    const { files: read, notes } = (await annHandsIn(files)).answerTo(clock);

    expect(read).toEqual({ ...others, "src/dial.ts": dial });
    expect(notes.join()).toContain("not where the checks look");
  });

  it("should keep a spec that lies beside the code importing that code", async () => {
    const { "spec/clock.spec.ts": _, ...rest } = work;

    const files = (await annHandsIn({ ...rest, "src/clock.spec.ts": 'import "./index.js";' })).read(clock);

    expect(files).toEqual({ ...rest, "spec/clock.spec.ts": 'import "../src/index.js";' });
  });

  it("should be taken for the one exercise that was set, when its files show nothing", async () => {
    const files = { "src/index.ts": "mine", "spec/a.spec.ts": "mine" };

    expect((await annHandsIn(files, {}, ["money"])).read(money)).toMatchObject(files);
    expect((await annHandsIn(files)).notes).toEqual([expect.stringContaining("was not graded")]);
  });
});

describe("a submission", () => {
  it("should have one of two versions graded, and the other named", async () => {
    const older = { ...work, "src/clock.ts": "older" };

    const { files, notes } = (await annHandsIn({ ...below("final", work), ...below("first try", older) })).answerTo(
      clock,
    );

    expect(files).toEqual(work);
    expect(notes).toEqual([expect.stringContaining("Not graded: first try/src/clock.ts")]);
  });

  it("should not have a scratch file beside a whole answer count against it", async () => {
    const { files, notes } = (await annHandsIn(below(clock.path, { ...work, "scratch.ts": "}" }))).answerTo(clock);

    expect(files).toEqual(work);
    expect(notes.join()).toContain("scratch.ts");
  });

  it("should have an exercise that the workshop lacks named, whatever its files are called", async () => {
    const submission = await annHandsIn(
      { ...below(clock.path, work), ...below("packages/time/09-sundial", work) },
      {},
      ["clock"],
    );

    expect(submission.notes).toEqual([expect.stringContaining("packages/time/09-sundial is of no exercise")]);
  });

  it.each([`${clock.path}/src/borrowed`, `${clock.path}/src`, clock.path, "packages"])(
    "should not be followed out through %s",
    async (link) => {
      const submission = await annHandsIn({}, { [`ann/${link}`]: "bob" });

      expect(submission.read(clock)).toBeUndefined();
      expect(submission.notes).toEqual([`${link} links out of the submission, and was not read.`]);
    },
  );

  it("should have a link within it followed, and not in circles", async () => {
    const links = { "ann/src/shared": "ann/shared", "ann/shared/back": "ann/src" };

    expect((await annHandsIn({ ...work, "shared/a.ts": "a" }, links)).read(clock)).toMatchObject({
      "src/shared/a.ts": "a",
    });
  });

  it.each([
    [201, 1, "has more than 200 files"],
    [1, 300_000, "has a file of over 256 KB, src/0.ts"],
    [5, 250_000, "has more than 1 MB"],
  ])("should be refused for %i files of %i bytes", async (count, size, message) => {
    const files = Array.from({ length: count }, (_, index) => [`${clock.path}/src/${index}.ts`, "x".repeat(size)]);
    const submission = await annHandsIn({ "a.zip": zipOf(Object.fromEntries(files)) });

    expect(() => submission.read(clock)).toThrow(message);
  });
});
