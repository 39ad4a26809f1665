import { zipSync } from "fflate";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { Classroom, exercise, solution, starter } from "./classroom.js";

const room = new Classroom();
afterAll(() => room.remove());

const spec = "spec/data-dispatch.spec.ts";
const focused = { ...solution, [spec]: solution[spec].replace('  it("', '  it.only("') };
const stray = { ...solution, "src/data-dispatch.ts": `${solution["src/data-dispatch.ts"]}}\n` };
const history = [
  { schema: "redbar/history/v1", hints: 2, solutionOpened: true },
  { kind: "red", at: "2030-01-01T09:00:00Z", tests: ["<script>"] },
  { kind: "green", at: "2030-01-01T09:07:00Z", tests: ["<script>"] },
];
let run, people;

beforeAll(async () => {
  room.write("roster.csv", "username\nann\nbob\ncy\ndi\neve\nfay");
  room.receives("ann-bob", { ...focused, "steps.jsonl": history.map((line) => JSON.stringify(line)).join("\n") });
  room.receives("cy", stray);
  room.receives("di", stray);
  room.receives("eve", { ...starter, "steps.jsonl": "\0not a history" });
  room.write("submissions/fay.zip", zipSync({ "../escape.ts": new Uint8Array() }));
  run = await room.runs(..."grade submissions --roster roster.csv --jobs 1 --timeout 600 --out out".split(" "));
  people = room.gradesIn("out");
}, 900_000);

describe("a slip", () => {
  it("should cost a pair only the points for being done, when it is `.only`, and be checked once for both", () => {
    for (const member of [people.ann, people.bob])
      expect(member).toMatchObject({ score: 90, passes: { status: "failed" } });
    expect(run.stdout).toContain("Exercises checked now: 3.");
  });

  it.each([
    ".only.* is left in spec/data-dispatch.spec.ts:\\d+",
    "does not compile.*src/data-dispatch.ts:\\d+: Syntax error",
    "Every file is as it was handed out",
    "leads out of its archive",
    "The same work as di",
  ])("should be listed for the instructor's attention: %s", (remark) => {
    expect(room.read("out/index.html").split("Needs your attention")[1]).toMatch(new RegExp(remark));
    expect(room.read("out/grades.csv")).toMatch(new RegExp(remark));
  });
});

describe("a feedback page", () => {
  it("should show how the score is made up", () => {
    expect(room.read("out/feedback/ann.html")).toMatch(
      /How the score is made up[^]*40 of 40[^]*20 of 20[^]*90 × \(100 − [\d.]+\).*rounds to 90/,
    );
  });

  it("should not name whose work is the same", () => {
    expect(room.read("out/feedback/cy.html")).not.toContain("same work");
  });
});

it("should show how people worked, as self-reported", () => {
  const [, section] = room.read("out/index.html").split("How they worked");

  expect(section).toMatch(/Self-reported, and outside the score[^]*data-dispatch.*7 min/);
  expect(section).toMatch(/>ann<[^]*?class="red".*class="green"[^]*?<td>2<\/td><td>opened/);
  expect(people.eve.result.selfReported).toMatchObject({ steps: [] });
});

describe("redbar autograde", () => {
  const env = {
    CLASSROOM: "cs",
    ASSIGNMENT: "tdd",
    OWNER: "group-3",
    ASSIGNMENT_TYPE: "team",
    SUBMISSION_TAG: "submit/1",
    COMMIT_URL: "c",
    RELEASE_URL: "r",
  };
  const args = ["autograde", "submissions/ann-bob", exercise.name, "--timeout", "600"];

  it("should replace the repository's result.json by Classroom 50's", async () => {
    room.write("submissions/ann-bob/result.json", '{ "score": 100 }');

    expect(await room.starts(args, env).ended).toMatchObject({ status: 0 });

    expect(JSON.parse(room.read("submissions/ann-bob/result.json"))).toEqual({
      ...{
        schema: "classroom50/result/v1",
        classroom: "cs",
        assignment: "tdd",
        assignment_type: "team",
        owner: "group-3",
      },
      ...{ submission: "submit/1", commit: "c", release: "r", review: "c", score: 90, "max-score": 100 },
      datetime: expect.stringMatching(/^[\d-]{10}T[\d:]{8}Z$/),
      tests: [
        {
          "test-name": "data-dispatch",
          passed: false,
          score: 90,
          "max-score": 100,
          message: expect.stringContaining(".only"),
        },
      ],
    });
  }, 600_000);

  it("should name a variable that the runner did not set", async () => {
    expect((await room.starts(args, { ...env, COMMIT_URL: "" }).ended).stderr).toContain("COMMIT_URL is not set");
  });
});
