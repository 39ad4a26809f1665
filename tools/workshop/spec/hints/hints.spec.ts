import { describe, expect, it } from "vitest";
import { checkNames } from "../../src/checks/verdict.js";
import { filesToEdit } from "../../src/hints/files-to-edit.js";
import { Hints } from "../../src/hints/hints.js";

const reference = "class Kettle {\n  limit = 100; é = 100;\n}\n";
const kettle = {
  name: "kettle",
  kind: "build",
  brief: {
    task: "Begin in `src/lid.ts`.",
    rules: [1, 2].map((number) => ({ number, text: `Text ${number}.` })),
    leftOpen: ["Whether it whistles."],
  },
  hints: ["A nudge.", "The way."],
  answers: {
    solution: { "src/kettle.ts": reference, "src/index.ts": "" },
    faults: [1, 2].map((rule) => ({
      rule,
      story: `it boiled dry ${rule}`,
      hint: "Ask.",
      changed: { "src/kettle.ts": `broken ${rule}` },
    })),
  },
};
const mutant = {
  id: "7",
  file: "src/kettle.ts",
  location: { start: { line: 2, column: 20 } },
  original: "100",
  replacement: "101",
};

function aParticipant() {
  const levels = new Map();
  const progress = {
    hintLevel: (_, about) => levels.get(about) ?? 0,
    setHintLevel: (_, level, about) => levels.set(about, level),
  };
  return (failures) => {
    const checks = checkNames.map((name) => ({
      name,
      status: failures[name] ? "failed" : "passed",
      findings: failures[name] ? [{ message: "Wrong.", ...failures[name] }] : [],
    }));
    return new Hints(kettle, { verdict: { checks }, breakages: { mutants: [mutant] } }, progress);
  };
}

describe("Hints", () => {
  it("should give a missed fault's rule, then its story, then its diff, then the author's hints", () => {
    const hints = aParticipant()({ catches: { fault: 1, rule: 2 } });

    const [rule, story, diff, ...others] = Array.from({ length: 6 }, () => hints.take());

    expect(rule).toEqual({ title: "The rule", text: expect.stringContaining("Rule 2: Text 2.") });
    expect(story).toEqual({ title: "The story", text: expect.stringContaining("it boiled dry 2") });
    expect(diff.change).toEqual({ before: { "src/kettle.ts": reference }, after: { "src/kettle.ts": "broken 2" } });
    expect(others.map((hint) => hint?.text)).toEqual(["A nudge.", "The way.", undefined]);
    expect(hints.left).toBe(0);
  });

  it("should begin again for another failure, and go on where it was when the first comes back", () => {
    const facing = aParticipant();
    facing({ catches: { fault: 0, rule: 1 } }).take();

    expect(facing({ catches: { fault: 1, rule: 2 } }).take().title).toBe("The rule");
    expect(facing({ catches: { fault: 0, rule: 1 } }).take().title).toBe("The story");
  });

  it("should show a missed mutant as a change at its own place", () => {
    const hints = aParticipant()({ catches: { mutant: "7" } });
    hints.take();

    expect(hints.take().change.after["src/kettle.ts"]).toBe("class Kettle {\n  limit = 100; é = 101;\n}\n");
  });

  it.each([
    [{ compiles: { file: "src/a.ts", line: 3 }, catches: { fault: 0 } }, "src/a.ts:3"],
    [{ passes: {} }, "look at the spec first"],
    [{ passes: {}, behaves: { rule: 2 } }, "look at your code"],
    [{ passes: {}, behaves: { rule: 2 }, fair: {} }, "A nudge."],
    [{ behaves: { rule: 2 } }, "Rule 2: Text 2."],
    [{ fair: {} }, "Whether it whistles."],
    [{ catches: {} }, "Begin with rule 1"],
    [{ clean: { remedy: "Tell it." } }, "Tell it."],
  ])("should fit the first failure of %j", (failures, words) => {
    expect(aParticipant()(failures).take().text).toContain(words);
  });
});

describe("The files to edit", () => {
  const starter = {
    "spec/kettle.spec.ts": "",
    "src/given/socket.ts": "export class Socket {}",
    "src/heater.ts": "export interface Heater {}",
    "src/index.ts": "",
    "src/kettle.ts": "export class Kettle {}",
    "src/lid.ts": "export function open() {}",
  };

  it("should leave out the contract and what is given, and begin with what the task names", () => {
    expect(filesToEdit({ ...kettle, starter }, { ...starter, "src/mine.ts": "" })).toEqual([
      "src/lid.ts",
      "spec/kettle.spec.ts",
      "src/kettle.ts",
      "src/mine.ts",
    ]);
  });

  it.each(["specify", "repair"])("should be the spec alone in a %s exercise", (kind) => {
    expect(filesToEdit({ ...kettle, kind, starter }, starter)).toEqual(["spec/kettle.spec.ts"]);
  });
});
