import { cpSync, existsSync, readdirSync, symlinkSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { Classroom, codeThat, exercise, solution, specOf, starter } from "./classroom.js";

const room = new Classroom();
afterAll(() => room.remove());

const grade = (out, ...more) =>
  [
    "grade",
    "submissions",
    "--roster",
    "roster.csv",
    "--isolation",
    "off",
    "--jobs",
    "1",
    "--timeout",
    "600",
    "--out",
    out,
  ].concat(more);
const script = "<script>alert(1)</script>";
let interrupted, run, people;

beforeAll(async () => {
  const usernames = ["partial", "unfair", "untouched", "looping", "exiting", "fatal", "tampering", "huge"];
  const roster = ["username;name", "done;Zoë Brûlé", "missing;=1+1", `broken;${script}`, ...usernames];
  room.write("roster.csv", Buffer.from(roster.join("\r\n"), "latin1"));
  room.receives("tdd-done", solution);
  room.receives("tdd-partial", {
    ...starter,
    ...codeThat("this.channel.open(); this.channel.send(data); this.channel.close();"),
    ...specOf(`it("${script}", () => expect(heard()).toEqual(["open", "send", "close"]));
      it("has a clean environment", () => expect(process.env.INSTRUCTOR_TOKEN).toBeUndefined());`),
  });
  room.receives("tdd-unfair", { ...starter, ...specOf(`it("is always red", () => expect(heard()).toEqual([]));`) });
  room.receives(
    "tdd-untouched",
    Object.fromEntries(Object.entries(starter).map(([file, text]) => [file, text.replaceAll("\n", "\r\n")])),
  );
  room.receives("tdd-broken", { ...starter, ...codeThat("this.channel.open(;") });
  room.receives("tdd-looping", { ...starter, ...codeThat("for (;;) console.log(data, 'x'.repeat(1000));") });
  room.receives("tdd-exiting", { ...starter, ...codeThat("process.exit(0);") });
  // A worker's parent is the first process of its own sandbox.
  room.receives("tdd-fatal", { ...starter, ...codeThat("process.kill(process.ppid, 'SIGKILL'); process.exit(0);") });
  room.receives("tdd-huge", { ...solution, "src/data.json": "0".repeat(300_000) });
  room.receives("tdd-tampering", {
    ...starter,
    "vitest.config.js": "export default { test: { passWithNoTests: true } };",
  });
  room.write(
    `submissions/tdd-tampering/${exercise.path.replace("packages", "solutions")}/exercise.ts`,
    "export default { faults: [] };",
  );
  room.write(
    "submissions/tdd-tampering/.redbar/progress.json",
    '{ "exercises": { "data-dispatch": { "done": true } } }',
  );
  room.write("submissions/tdd-tampering/.redbar/curriculum/index.json", "{}");
  const hers = (folder) => room.pathOf("submissions", folder, exercise.path, "spec");
  symlinkSync(hers("tdd-done"), `${hers("tdd-tampering")}/borrowed`, "junction");
  room.write("submissions/stray/notes.txt", "");
  room.write("scratch/.keep", "");

  const first = room.starts(grade("out"), { TMPDIR: room.pathOf("scratch") });
  await vi.waitUntil(() => first.said.stdout.includes("broken") || first.said.stderr, { timeout: 300_000 });
  first.child.kill("SIGINT");
  interrupted = await first.ended;

  run = await room.starts(grade("out"), { INSTRUCTOR_TOKEN: "made up" }).ended;
  expect(run).toMatchObject({ status: 0, stderr: "" });
  people = room.gradesIn("out");
}, 900_000);

describe("redbar grade", () => {
  it("should give 100 for done, 0 for untouched, and something between for progress", () => {
    expect(people.done).toMatchObject({ name: "Zoë Brûlé", status: "graded", score: 100, result: { done: true } });
    expect(people.untouched).toMatchObject({ status: "graded", score: 0, result: { state: "untouched" } });
    expect(people.partial.score).toSatisfy((score) => score > 20 && score < 90);
  });

  it("should give nothing for an unfair test", () => {
    expect(people.unfair).toMatchObject({ score: 0, fair: { status: "failed" } });
  });

  it("should list a person who handed nothing in, and a folder that matches no one", () => {
    expect(people.missing).toMatchObject({ status: "missing", score: 0 });
    expect(people.stray).toMatchObject({ status: "failed", onRoster: false });
    for (const output of [run.stdout, room.read("out/index.html"), room.read("out/grades.csv")])
      expect(output).toMatch(/On the roster, but no folder[^]*matches nobody on the roster/);
  });

  it.each([
    ["broken", "compiles", "Syntax error"],
    ["looping", "passes", "without end"],
    ["exiting", "passes", "process.exit"],
  ])("should fail the %s submission alone, with the reason", (id, check, reason) => {
    expect(people[id]).toMatchObject({ score: 0, [check]: { status: "failed" } });
    expect(people[id][check].findings[0].message).toContain(reason);
  });

  it.each([
    ["fatal", "It ended the process that ran it."],
    ["huge", "It has a file of over 256 KB, src/data.json."],
  ])("should say why the %s submission could not be checked", (id, reason) => {
    expect(people[id]).toMatchObject({ status: "failed", score: 0, reason: `data-dispatch: ${reason}` });
  });

  it("should ignore a submission's own answers, config and progress, and its links to others", () => {
    expect(people.tampering.exercises).toEqual(people.untouched.exercises);
    expect(people.tampering.notes).toContainEqual(expect.stringContaining("spec/borrowed links out"));
  });

  it("should keep the instructor's environment from a submission", () => {
    expect(people.partial.passes).toMatchObject({ status: "passed", summary: "3 tests" });
  });

  it("should say in the terminal and on the page that nothing was isolated", () => {
    for (const output of [run.stdout, room.read("out/index.html")]) expect(output).toContain("Not isolated:");
  });

  it("should name the fault that most people missed, with its rule", () => {
    expect(room.read("out/index.html")).toMatch(
      /Teach again[^]*?<h3>If <code>send<\/code> throws.*\s.*\s.*5 of 6<\/b> specs stayed green when the channel stayed open/,
    );
  });

  it("should show a person which test caught which fault, and no answer or classmate", () => {
    const page = room.read("out/feedback/partial.html");
    const quoted = people.partial.behaves.findings.flatMap(({ test, detail }) => [test, detail.split("\n")[0]]);

    expect(page).toMatch(/the channel was never opened<\/th><td>2<\/td>\s*<td class="soft"><div>&#60;script/);
    for (const secret of [...quoted, "finally", "Zoë", "href"]) expect(page).not.toContain(secret);
  });

  it("should write a spreadsheet that Excel reads as UTF-8, with no formula in it", () => {
    const csv = room.read("out/grades.csv");

    expect(csv).toMatch(/^\uFEFFid,name,identifier,section,status,score,data-dispatch,remarks\r\n/);
    expect(csv).toContain("done,Zoë Brûlé,,,graded,100,100,The same as the reference solution: data-dispatch.\r\n");
    expect(csv).toContain("missing,'=1+1,");
  });

  it.skipIf(process.platform === "win32")("should tidy up when it is interrupted, and go on from there", () => {
    expect(interrupted).toMatchObject({ status: 2, stderr: expect.stringContaining("goes on from here") });
    expect(readdirSync(room.pathOf("scratch")).filter((name) => name.startsWith("redbar"))).toEqual([]);
    expect(run.stdout).toMatch(/Unchanged since the last run: [1-9]/);
  });

  it("should check only a late submission, and give from shards the very files of one run", async () => {
    room.receives("tdd-fatal", starter);
    room.receives("tdd-missing", solution);

    const again = await room.runs(...grade("out"));
    for (const shard of ["one", "two"]) cpSync(room.pathOf("out"), room.pathOf(shard), { recursive: true });
    await room.runs(...grade("one", "--shard", "1/2"));
    await room.runs(...grade("two", "--shard", "2/2"));
    const merged = await room.runs("merge", "two", "one", "--out", "merged");

    expect(again.stdout).toContain("Exercises checked now: 1. Unchanged since the last run: 6.");
    expect(room.gradesIn("out").missing.exercises).toEqual(people.done.exercises);
    expect(merged.status).toBe(0);
    const pages = readdirSync(room.pathOf("out/feedback")).map((name) => `feedback/${name}`);
    for (const file of ["grades.json", "grades.csv", "index.html", ...pages])
      expect(room.read(`merged/${file}`)).toBe(room.read(`out/${file}`));
    expect(pages.filter((page) => existsSync(room.pathOf("one", page)))).toHaveLength(6);
  }, 600_000);
});
