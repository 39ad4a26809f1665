import path from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { listZip, UnreadableZip } from "../../src/archives/zip.js";
import { findCourse } from "../../src/grading/course.js";
import { readDownloadNames } from "../../src/submissions/download-names.js";
import { aFolderWith, below, catalogue, clock, money, work, zipOf } from "./handing-in.js";

const downloaded = (files, options = {}) =>
  findCourse(catalogue, path.join(aFolderWith({ "all.zip": zipOf(files) }), "all.zip"), { names: [], ...options });
const foldersOf = ({ people }) => people.map(({ folder }) => folder);

/** Changes the size that the zip states for its last file. */
function stating(size, zip) {
  zip.writeUInt32LE(size, zip.lastIndexOf("PK\x01\x02") + 24);
  return zip;
}

describe("a name in a download", () => {
  it.each([
    ["Ann Lee_1201_assignsubmission_file", "Ann Lee", "Moodle 1201", ""],
    ["Ann Lee_1201_assignsubmission_file_", "Ann Lee", "Moodle 1201", ""],
    ["Ann Lee_1201_assignsubmission_file_lab_1_2_x.zip", "Ann Lee", "Moodle 1201", "lab_1_2_x.zip"],
    ["Default group_assignsubmission_onlinetext", "Default group", undefined, ""],
    ["leeann_501_9001_work_1_2_x.zip", "leeann", "Canvas 501", "work_1_2_x.zip"],
    ["leeann_LATE_501_9001_clock.ts", "leeann", "Canvas 501 late", "clock.ts"],
    ["LATE_anon_Xy12z_9001_clock.ts", "", "Canvas anon_Xy12z late", "clock.ts"],
    ["leeann_501_text.html", "leeann", "Canvas 501", "leeann_501_text.html"],
    ["ann.tar.gz", "ann", undefined, "ann.tar.gz"],
  ])("should be read: %s", (name, label, account, own) => {
    const [{ sender, ...rest }] = readDownloadNames([name]);

    const said = sender.account && `${sender.account.system} ${sender.account.number}${sender.isLate ? " late" : ""}`;
    expect([sender.label, said, rest.own]).toEqual([label, account, own]);
  });

  it.each([
    ["lab_1_2030_ann", "lab_1_2030_bob"],
    ["ann_2030_12_final.zip", "bob_2030_12_final.zip"],
  ])("should not pass for Canvas's when it only looks so: %s", (...names) => {
    expect(readDownloadNames(names).map(({ sender }) => sender.account)).toEqual([undefined, undefined]);
  });
});

describe("a download", () => {
  it("should be graded from Moodle, with all of one person's folders as one", async () => {
    const course = await downloaded({
      "Zoë Li_1201_assignsubmission_file/work.zip": zipOf(work),
      "Zoë Li_1201_assignsubmission_onlinetext/onlinetext.html": "",
      ...below("Zoë Li_1202_assignsubmission_file", work),
    });

    expect(course.people).toMatchObject([{ id: "Zoë Li_1201", name: "Zoë Li" }, { id: "Zoë Li_1202" }]);
    for (const folder of foldersOf(course)) expect((await course.load(folder)).read(clock)).toEqual(work);
  });

  it("should be graded from Canvas, with all of one person's files as one", async () => {
    const course = await downloaded({
      "leeann_LATE_501_9001_clock.ts": "code",
      "leeann_LATE_501_9002_clock.spec.ts": "spec",
    });

    expect(course.people).toMatchObject([{ folder: "leeann_501", late: true }]);
    expect((await course.load("leeann_501")).read(clock)).toMatchObject({
      "src/clock.ts": "code",
      "spec/clock.spec.ts": "spec",
    });
  });

  it("should be found in the folder that was zipped, unpacked or saved to", async () => {
    const moodle = below("Ann_1_assignsubmission_file", work);
    const inFolder = (files) => findCourse(catalogue, aFolderWith({ ...files, "roster.csv": "" }), { names: [] });

    expect(foldersOf(await downloaded(below("week 1", { ...below("ann", work), "bob.zip": zipOf(work) })))).toEqual([
      "ann",
      "bob",
    ]);
    expect(foldersOf(await downloaded(below(`ann/${clock.path}`, work)))).toEqual(["ann"]);
    expect(foldersOf(await inFolder(below("week 1", moodle)))).toEqual(["Ann_1"]);
    expect(foldersOf(await inFolder({ "week 1.zip": zipOf(moodle) }))).toEqual(["Ann_1"]);
  });

  it("should be graded on the exercises that most handed in, and say what it left out", async () => {
    const course = await downloaded({
      ...below("ann", work),
      ...below("bob", work),
      ...below(`bob/${money.path}`, money.starter),
    });

    expect(course.exercises).toEqual([clock]);
    expect(course.notes).toEqual([expect.stringContaining("money (1 of 2)")]);
  });

  const many = Object.fromEntries(Array.from({ length: 10_001 }, (_, index) => [`${index}`, ""]));
  it.each([
    ["leaves its folder", () => zipOf({ ...work, "../../evil.ts": "" }), "leads out of its archive, ../../evil.ts"],
    ["has an absolute path", () => zipOf({ "C:\\evil.ts": "" }), "leads out of its archive"],
    ["states too large a size", () => stating(2 ** 30, zipOf({ ...work, big: "" })), "unpacks to more than 200 MB"],
    [
      "is larger than it states",
      () => stating(9, zipOf({ "clock.ts": "x".repeat(1e6) })),
      "is in a zip that is damaged",
    ],
    ["has too many files", () => zipOf(many, { level: 0 }), "more than 10,000 files"],
    [
      "has code all over",
      () => zipOf(Object.fromEntries(Array.from({ length: 501 }, (_, index) => [`${index}/a.ts`, ""]))),
      "more than 500 places",
    ],
    ["is too deep", () => zipOf({ "a.zip": zipOf({ "b.zip": zipOf({ "c.zip": zipOf(work) }) }) }), "more than 3 deep"],
  ])("should have a zip refused that %s, and the others read", async (_, zip, reason) => {
    const course = await downloaded({ "ann.zip": zipOf(work), "eve.zip": zip() });

    await expect(course.load("eve")).rejects.toThrow(reason);
    expect((await course.load("ann")).read(clock)).toEqual(work);
  });

  it("should lose only the submission whose path leaves the download itself", async () => {
    const course = await downloaded({ "ann.zip": zipOf(work), "eve/../../evil": "", "../evil": "" });

    await expect(course.load("eve")).rejects.toThrow("leads out");
    expect(course.notes).toEqual(["../evil leads out of the zip, and was not read."]);
  });

  it("should not count or unpack node_modules", async () => {
    const course = await downloaded({ "ann.zip": stating(2 ** 30, zipOf({ ...work, "node_modules/big": "" })) });

    expect((await course.load("ann")).read(clock)).toEqual(work);
  });

  it.each([
    ["ann.zip", "ann.zip is damaged, or is not a zip"],
    ["ann.7z", "ann.7z was not read"],
  ])("should say that %s can't be opened", async (name, note) => {
    const course = await downloaded({ [name]: "?" }, { names: ["clock"] });

    expect((await course.load("ann")).notes).toEqual([expect.stringContaining(note)]);
  });
});

it("should give a zip's true bytes or an error, whichever byte is damaged", async () => {
  const whole = zipOf({ "a.ts": "const a = 1;" }, { level: 0 });
  const neverLies = fc.asyncProperty(fc.nat(whole.length - 1), fc.nat(255), async (at, byte) => {
    const read = listZip(Buffer.from(whole).fill(byte, at, at + 1)).then(([entry]) => entry?.unpack());
    const outcome = await read.catch((error) => error);
    if (outcome && !(outcome instanceof UnreadableZip)) expect(String(outcome)).toBe("const a = 1;");
  });

  await fc.assert(neverLies, { seed: 1, numRuns: 300 });
});
