import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { ChangedLines } from "../../src/project/changed-lines.js";
import { aProject } from "./a-project.js";

const lines = (name: string, ...changed: number[]) =>
  [1, 2, 3, 4, 5, 6].map((line) => `${name} ${changed.includes(line) ? "new" : "old"} line ${line}\n`).join("");

it("should find the lines that this branch has changed, committed or not, in a folder of a repository", () => {
  const names = ["[né].js", "moved.js", "theirs.js", "crlf.js"];
  const { root } = aProject(Object.fromEntries(names.map((name) => [`app/${name}`, lines(name)])), []);
  const app = path.join(root, "app");
  const settings = ["user.name=Ann", "user.email=ann@example.com", "commit.gpgsign=false"].flatMap((each) => [
    "-c",
    each,
  ]);
  const git = (command: string) =>
    execFileSync("git", [...settings, ...command.split(" ")], { cwd: root, stdio: "pipe" });
  const save = (name: string, text: string) => writeFileSync(path.join(app, name), text);
  ["init -b main", "add .", "commit -m first", "branch work"].forEach(git);
  save("theirs.js", lines("theirs.js", 1));
  ["commit -am theirs", "switch work", "mv app/moved.js app/renamed.js"].forEach(git);
  save("[né].js", lines("[né].js", 2));
  git("commit -am ours");
  save("[né].js", lines("[né].js", 2, 5, 6));
  save("renamed.js", lines("moved.js", 3));
  save("crlf.js", lines("crlf.js").replaceAll("\n", "\r\n"));
  save("new.js", lines("new.js"));
  const files = ["[né].js", "renamed.js", "theirs.js", "crlf.js", "new.js"];

  const changed = new ChangedLines(app, "main", files);

  const touches = (file: string, first: number, last = first, operator = "") =>
    changed.touch({ file, operator, location: { start: { line: first }, end: { line: last } } });
  const found = files.map((file) => [1, 2, 3, 4, 5, 6].filter((line) => touches(file, line)).join(""));
  expect(found).toEqual(["256", "3", "", "", "123456"]);
  expect([touches("renamed.js", 2, 4), touches("renamed.js", 2, 4, "BlockStatement")]).toEqual([true, false]);
  expect(() => new ChangedLines(app, "--output=x", files)).toThrow('Git knows no commit "--output=x"');
}, 60_000);
