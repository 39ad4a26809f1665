import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { generateBranches, Repository, updateFromFolder, upstreamOf, withClone } from "../../src/distribution.js";
import {
  aFolder,
  anExercise,
  aParticipantFolder,
  bytesIn,
  kettle,
  mower,
  read,
  supplyOf,
  toaster,
  write,
} from "../folders/sample-workshop.js";

const settings = ["user.name=Ann", "user.email=ann@example.com", "commit.gpgsign=false"].flatMap((each) => [
  "-c",
  each,
]);
const git = (dir, ...args) =>
  execFileSync("git", ["-C", dir, ...settings, ...args], { encoding: "utf8", stdio: "pipe" }).trim();
const refsOf = (repo) => git(repo, "for-each-ref");
const subjects = (repo, range) => git(repo, "log", "--first-parent", "--reverse", "--format=%s", range).split("\n");
const generate = (repo, exercises = [kettle], options) =>
  generateBranches(Repository.at(repo, { exactly: true }), supplyOf(exercises), options);

function aRepository(...flags) {
  const repo = aFolder();
  git(repo, "init", "--template=", "--initial-branch=main", ...flags);
  if (!flags.includes("--bare")) git(repo, "commit", "--allow-empty", "-m", "Begin");
  return repo;
}

const template = aRepository();
await generate(template);

function aGeneratedRepository() {
  const repo = aFolder();
  cpSync(template, repo, { recursive: true });
  return repo;
}

function cloneOf(repo, branch) {
  const clone = aFolder();
  git(clone, "clone", "--template=", `--branch=${branch}`, repo, ".");
  return clone;
}

const newKettle = anExercise("kettle", {
  starter: { "src/index.ts": "new\n" },
  solution: { "src/more.ts": "SECRET\n" },
});

describe("generated branches", () => {
  describe("on the first run", () => {
    let repo, before;
    beforeAll(async () => {
      repo = write(aRepository(), { "staged.txt": "staged", "loose.txt": "loose" });
      git(repo, "add", "staged.txt");
      before = git(repo, "status", "--porcelain", "--branch");
      await generate(repo, [kettle, toaster, mower]);
    });

    it("should be a starter and a solution for each topic and exercise", () => {
      const names = ["garden", "kettle", "kitchen", "mower", "toaster"];

      expect(git(repo, "branch", "--format=%(refname:short)").split("\n")).toEqual([
        "main",
        ...["solution", "starter"].flatMap((side) => names.map((name) => `${side}/${name}`)),
      ]);
    });

    it("should leave the work tree and the index alone", () => {
      expect(git(repo, "status", "--porcelain", "--branch")).toBe(before);
    });

    it("should clone to what init writes", async () => {
      const { ".redbar/origin.json": _origin, ...written } = bytesIn(
        (await aParticipantFolder({ names: ["kitchen"] })).root,
      );
      const cloned = Object.entries(bytesIn(cloneOf(repo, "starter/kitchen")));

      expect(Object.fromEntries(cloned.filter(([file]) => !file.startsWith(".git/")))).toEqual(written);
    });

    it("should add one commit an exercise, with just the answer", () => {
      expect(subjects(repo, "solution/kitchen")).toEqual(["Hand out kitchen", "Solve kettle", "Solve toaster"]);
      expect(git(repo, "diff", "--name-status", "starter/kettle", "solution/kettle").split("\n")).toEqual([
        `D\t${kettle.path}/spec/a.spec.ts`,
        `A\t${kettle.path}/spec/b.spec.ts`,
        `M\t${kettle.path}/src/index.ts`,
      ]);
    });

    it("should get no commit from a second", async () => {
      const refs = refsOf(repo);

      await generate(repo, structuredClone([kettle, toaster, mower]));

      expect(refsOf(repo)).toBe(refs);
    });
  });

  it("should grow after a change, so that clones pull and merge, and keep solutions out of the starter", async () => {
    const repo = aRepository("--bare");
    await generate(repo, [kettle]);
    const [student, reader] = [cloneOf(repo, "starter/kitchen"), cloneOf(repo, "solution/kitchen")];

    await generate(repo, [newKettle, toaster]);

    for (const clone of [student, reader]) git(clone, "pull", "--ff-only");
    expect(read(student, `${kettle.path}/src/index.ts`)).toBe("new\n");
    expect(git(student, "log", "--patch", "--text")).not.toContain("SECRET");
    expect(subjects(reader, "HEAD").slice(2)).toEqual([
      "Merge the newer starter",
      "Revise the solution of kettle",
      "Solve toaster",
    ]);
    git(student, "merge", "--ff-only", "origin/solution/kitchen");
    expect(bytesIn(path.join(student, kettle.path))).toEqual({
      "README.md": "# kettle\n",
      ...newKettle.answers.solution,
    });
  });

  it("should go on from origin's in a fresh clone, push nothing, and catch up with origin later", async () => {
    const origin = aGeneratedRepository();
    const [clone, published] = [cloneOf(origin, "main"), refsOf(origin)];

    await generate(clone, [newKettle]);
    expect(refsOf(origin)).toBe(published);
    git(clone, "push", "origin", "refs/heads/starter/*", "refs/heads/solution/*");

    await generate(origin, [kettle]);
    git(clone, "fetch");
    await generate(clone, [kettle]);
    expect(git(clone, "rev-parse", "solution/kettle")).toBe(git(origin, "rev-parse", "solution/kettle"));
  });

  it("should update a clone whose edits would stop a pull", async () => {
    const repo = aGeneratedRepository();
    const clone = write(cloneOf(repo, "starter/kitchen"), { [`${kettle.path}/src/index.ts`]: "mine" });
    await generate(repo, [newKettle, toaster]);

    const { changes } = await withClone(clone, upstreamOf(clone), (fresh) => updateFromFolder(clone, fresh));

    expect(changes.slice(0, 2)).toEqual([
      { path: kettle.path, what: "kept" },
      { path: toaster.path, what: "added" },
    ]);
  });

  it("should name those that are outdated, and work with SHA-256", async () => {
    const repo = aRepository("--object-format=sha256");
    await generate(repo, [kettle], { withPackage: true });

    expect((await generate(repo, [toaster])).outdated).toEqual(["solution/kettle", "starter/kettle"]);
  });

  const onStarter = (...command) => [["switch", "starter/kettle"], command, ["switch", "main"]];
  it.each([
    [
      "someone's own",
      [["branch", "-f", "solution/kettle", "main"]],
      "solution/kettle ends in a commit that Redbar did not",
    ],
    ["added to", onStarter("commit", "--allow-empty", "-m", "Mine"), "starter/kettle ends in a commit"],
    ["amended", onStarter("commit", "--amend", "--no-edit"), "starter/kettle ends in a commit"],
    ["copied from another", [["branch", "starter/toaster", "starter/kettle"]], "starter/toaster ends in a commit"],
    ["in the way", [["branch", "starter/toaster/mine"]], "starter/toaster/mine is a branch"],
    ["checked out", [["switch", "starter/kettle"]], "starter/kettle is checked out"],
  ])("should all be refused when one is %s", async (_, commands, message) => {
    const repo = aGeneratedRepository();
    for (const command of commands) git(repo, ...command);
    const refs = refsOf(repo);

    await expect(generate(repo, [newKettle, toaster])).rejects.toThrow(message);
    expect(refsOf(repo)).toBe(refs);
  });

  it("should refuse a folder that merely lies in a repository", () => {
    const repo = write(aRepository(), { "handouts/notes.md": "" });

    expect(() => generate(path.join(repo, "handouts"))).toThrow("is not a git repository");
  });
});
