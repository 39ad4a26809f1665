import { existsSync } from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import fc from "fast-check";
import { parseTar } from "nanotar";
import { describe, expect, it } from "vitest";
import { initFolder } from "../../src/folders/init-folder.js";
import { packCurriculum } from "../../src/folders/pack-curriculum.js";
import { packedCatalogue } from "../../src/folders/packed-curriculum.js";
import { findWorkplace } from "../../src/index.js";
import { aFolder, anExercise, aParticipantFolder, bytesIn, kettle, read, supplyOf, write } from "./sample-workshop.js";

const everything = { names: [], answers: true };
const unpacked = (bytes) =>
  bytes.startsWith("\x1f\x8b") ? gunzipSync(Buffer.from(bytes, "latin1")).toString() : bytes;

describe("a new participant folder", () => {
  it("should hold the named exercises and topics, with their libraries alone", async () => {
    const { root } = await aParticipantFolder({ names: ["Kettle"] });

    const { catalogue } = await findWorkplace(root);
    expect(catalogue.entries.map(({ name }) => name)).toEqual(["kettle"]);
    expect(await catalogue.load(kettle)).toEqual(kettle);
    expect(bytesIn(path.join(root, kettle.path))).toEqual(kettle.starter);
    expect(JSON.parse(read(root, "package.json")).devDependencies).toEqual({
      "@redbar/cli": expect.stringMatching(/^file:\.redbar\/packages\/redbar-cli-1\.0\.0-\w{8}\.tgz$/),
      "@redbar/workshop": expect.stringMatching(/^file:/),
      "kitchen-library": "^2",
      vitest: "~4.1",
    });
  });

  it("should hold no answer in plain text", async () => {
    const files = Object.values(bytesIn((await aParticipantFolder()).root));

    expect(files.join()).not.toContain("SECRET");
    expect(files.map(unpacked).join()).toContain("SECRET");
  });

  it("should hold none even when unpacked, if asked, not even in the packages that it carries", async () => {
    const { root } = await aParticipantFolder({ answers: false });

    expect(Object.values(bytesIn(root)).map(unpacked).join()).not.toContain("SECRET");
    expect(read(root, "README.md")).toContain("holds no answers");
  });

  it("should carry packages that take each other and Vitest from the folder", async () => {
    const manifests = Object.entries(bytesIn((await aParticipantFolder()).root))
      .filter(([file]) => file.endsWith(".tgz"))
      .flatMap(([, bytes]) => parseTar(new Uint8Array(gunzipSync(Buffer.from(bytes, "latin1")))))
      .filter(({ name }) => name === "package/package.json")
      .map(({ text }) => JSON.parse(text));

    expect(
      Object.fromEntries(manifests.map((each) => [each.name, [each.dependencies, each.peerDependencies]])),
    ).toEqual({
      "@redbar/cli": [{ commander: "^14" }, { "@redbar/workshop": "1.0.0" }],
      "@redbar/workshop": [{}, { vitest: "~4.1" }],
    });
  });

  it.each([
    ["other things", { "notes.txt": "mine" }, /is not empty: it holds notes.txt/],
    ["a hidden file", { ".env": "mine" }, /is not empty/],
    ["an earlier download", { ".redbar/folder.json": "{}" }, /redbar update/],
  ])("should refuse a folder with %s, and leave it as it is", async (_, files, message) => {
    const root = aFolder(files);

    await expect(initFolder(root, supplyOf(), everything)).rejects.toThrow(message);
    expect(bytesIn(root)).toEqual(files);
  });

  it("should accept a new repository", async () => {
    const root = aFolder({ ".git/HEAD": "ref", ".DS_Store": "" });

    expect((await initFolder(root, supplyOf(), everything)).exercises).toHaveLength(3);
  });

  it("should write nothing for a mistaken name", async () => {
    const root = path.join(aFolder(), "new");

    await expect(initFolder(root, supplyOf(), { names: ["ketle"], answers: true })).rejects.toThrow('mean "kettle"');
    expect(existsSync(root)).toBe(false);
  });
});

describe("a packed curriculum", () => {
  it("should give back whatever text was packed", async () => {
    const root = aFolder();
    const texts = fc.dictionary(fc.string(), fc.string({ unit: "binary" }), { noNullPrototype: true });
    const property = fc.asyncProperty(texts, async (starter) => {
      const exercise = anExercise("kettle", { starter });
      write(root, packCurriculum(".", { topics: [], exercises: [exercise] }));
      expect(await packedCatalogue(root).load(exercise)).toEqual(exercise);
    });
    await fc.assert(property, { seed: 7, numRuns: 25 });
  });

  it("should name a damaged pack, and say how to mend it", async () => {
    const { root } = await aParticipantFolder();
    write(root, { ".redbar/curriculum/kettle.pack": "<<<<<<< HEAD" });

    await expect((await findWorkplace(root)).catalogue.load(kettle)).rejects.toThrow(/kettle.pack is .* damaged.*git/);
  });
});
