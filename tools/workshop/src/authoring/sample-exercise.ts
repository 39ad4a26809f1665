import type { Files } from "@redbar/mutation";

const door = `export interface Door {
  unlock(): void;
  lock(): void;
}
`;

const contract = `export type { Door } from "./door.js";
export { Keypad } from "./keypad.js";
`;

const keypad = (parameter: string, body: string): string => `import type { Door } from "./door.js";

export class Keypad {
  constructor(
    private readonly code: string,
    private readonly door: Door,
  ) {}

  enter(${parameter}: string): void {
    ${body}
  }
}
`;

const test = (title: string, typed: string, message: string): string => `  it("${title}", () => {
    // GIVEN
    const door = mock<Door>("door");
    const code = Any.string();

    // WHEN
    new Keypad(code, door).enter(${typed});

    // THEN
    expectConversation(door).toBe(() => {
      door.${message}();
    });
  });
`;

const spec = (...tests: string[]): string => `import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import { type Door, Keypad } from "../src/index.js";

describe("Keypad", () => {
${tests.join("\n")}});
`;

const brief = (title: string): string => `# ${title}

TODO: tell the story, and replace the keypad with your own exercise. Who needs this, and what goes wrong without it?

## Rules

1. The right code unlocks the door, once.
2. Any other text locks it, once, even one that starts with the code.

## Left open

- Whether white space around the code matters.

## Task

Test-drive \`Keypad\` in \`src/keypad.ts\`, starting from the red test in \`spec/keypad.spec.ts\`.
`;

const debrief = (title: string): string => `# ${title}: debrief

TODO: say why this design, what the faults taught, what it costs, and when not to use it.
`;

const description = `import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "build",

  hints: ["TODO: a question to ask yourself", "TODO: the idea", "TODO: nearly the answer"],

  faults: [
    {
      story: "the door stayed shut for the right code",
      rule: 1,
      hint: "What does the door hear after the right code?",
      edits: [{ find: "this.door.unlock();", replace: "return;" }],
    },
    {
      story: "the door was locked again at once",
      rule: 1,
      hint: "Does anything check what else the door hears?",
      edits: [{ find: "else this.door.lock();", replace: "this.door.lock();" }],
    },
    {
      story: "a wrong code left the door as it was",
      rule: 2,
      hint: "Is there a test with a wrong code?",
      edits: [{ find: "else this.door.lock();", replace: "" }],
    },
    {
      story: "extra digits after the code were ignored",
      rule: 2,
      hint: "Which wrong code is nearest to the right one?",
      edits: [{ find: "typed === this.code", replace: "typed.startsWith(this.code)" }],
    },
  ],

  alternatives: [
    {
      name: "trimming",
      differs: "ignores white space around the code",
      edits: [{ find: "typed ===", replace: "typed.trim() ===" }],
    },
  ],
} satisfies Exercise;
`;

const scenarios = `import { awkward, fc, scenario } from "@redbar/testkit/scenarios";

type Code = typeof import("./src/index.js");

export default [
  scenario({
    name: "several texts are typed",
    input: fc.record({ code: awkward.word(), texts: fc.array(awkward.word(), { maxLength: 4 }) }),
    play({ Keypad }: Code, { code, texts }, world) {
      const keypad = new Keypad(code, world.spy("door", { unlock() {}, lock() {} }));
      for (const text of [...texts, code, code + code]) {
        keypad.enter(text);
        world.compare(text === code ? 1 : 2, "what the door heard", world.heard());
      }
    },
  }),
];
`;

/** A small `build` exercise that the gate accepts once each TODO is written, so that an author starts from green. */
export function sampleExercise(title: string): { starter: Files; solution: Files } {
  const shared = { "src/door.ts": door, "src/index.ts": contract };
  return {
    starter: {
      ...shared,
      "README.md": brief(title),
      "src/keypad.ts": keypad("_typed", 'throw new Error("Not implemented yet");'),
      "spec/keypad.spec.ts": spec(test("should unlock the door for the right code", "code", "unlock")),
    },
    solution: {
      ...shared,
      "README.md": debrief(title),
      "exercise.ts": description,
      "scenarios.ts": scenarios,
      "src/keypad.ts": keypad("typed", "if (typed === this.code) this.door.unlock();\n    else this.door.lock();"),
      "spec/keypad.spec.ts": spec(
        test("should unlock the door for the right code (rule 1)", "code", "unlock"),
        test("should lock the door for any other text (rule 2)", "code + Any.string()", "lock"),
      ),
    },
  };
}
