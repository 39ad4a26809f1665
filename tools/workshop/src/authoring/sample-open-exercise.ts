import type { Files } from "@redbar/mutation";

const bolt = `export class Bolt {
  /** 0 is open. */
  position: 0 | 1 | undefined;

  move(position: 0 | 1): void {
    this.position = position;
  }
}
`;

const latch = `export class Latch {
  isReleased: boolean | undefined;

  release(): void {
    this.isReleased = true;
  }

  engage(): void {
    this.isReleased = false;
  }
}
`;

const brief = (title: string): string => `# ${title}

TODO: tell the story, and replace the card reader with your own exercise. Name the edge, and nothing behind it.

## Rules

1. A card whose level is at least the door's level opens the door.
2. Any other card shuts it.

## Left open

- Every class, function and role behind the edge.

## Design

- A file that uses the types in \`src/given/vendor/\` does not compare sizes (\`<\`, \`>\`, \`Math.min\`, \`Math.max\`).
- Each condition that a rule depends on is caught by a test that does not call \`createCardReader\`.

## Task

Test-drive what is behind \`createCardReader\` in \`src/index.ts\`, starting from the failing test.
`;

const request = `# Another lock

TODO: tell why the request comes. The bolt is replaced by \`src/given/vendor/latch.ts\`.

## Rules

3. \`createCardReader\` now gets a \`Latch\` in place of the \`Bolt\`.

## Task

Move to the latch.
`;

type Lock = "Bolt" | "Latch";
const importOf = (lock: Lock, from: string): string =>
  `{ ${lock} } from "${from}/given/vendor/${lock.toLowerCase()}.js";`;

const edge = (lock: Lock, body: string, imports = "", unused = ""): string => `import type ${importOf(lock, ".")}
${imports}
export function createCardReader(${unused}${lock.toLowerCase()}: ${lock}, ${unused}doorLevel: number): (cardLevel: number) => void {
  ${body}
}
`;

const commands = { Bolt: ["bolt.move(0)", "bolt.move(1)"], Latch: ["latch.release()", "latch.engage()"] };

const ourEdge = (lock: Lock): string =>
  edge(
    lock,
    `const guard = new Guard({ open: () => ${commands[lock][0]}, shut: () => ${commands[lock][1]} }, doorLevel);
  return (cardLevel) => guard.cardShown(cardLevel);`,
    'import { Guard } from "./guard.js";\n',
  );

const naiveEdge = (lock: Lock): string =>
  edge(
    lock,
    `return (cardLevel) => {
    if (cardLevel >= doorLevel) ${commands[lock][0]};
    else ${commands[lock][1]};
  };`,
  );

const guard = `export interface Door {
  open(): void;
  shut(): void;
}

export class Guard {
  constructor(
    private readonly door: Door,
    private readonly doorLevel: number,
  ) {}

  cardShown(cardLevel: number): void {
    if (cardLevel >= this.doorLevel) this.door.open();
    else this.door.shut();
  }
}
`;

const guardSpec = `import { expectConversation, mock } from "@redbar/testkit";
import { it } from "vitest";
import { type Door, Guard } from "../src/guard.js";

it.each([
  { cardLevel: 5, message: "open" },
  { cardLevel: 4, message: "shut" },
] as const)("should $message a door of level 5 for a card of level $cardLevel", ({ cardLevel, message }) => {
  const door = mock<Door>("door");

  new Guard(door, 5).cardShown(cardLevel);

  expectConversation(door).toBe(() => door[message]());
});
`;

const driver = (lock: Lock): string => `import ${importOf(lock, "../src")}
import type * as Edge from "../src/index.js";

/** Whether the door is open after one card. Nothing, if the lock was not told. */
export function isOpenAfter(edge: typeof Edge, doorLevel: number, cardLevel: number): boolean | undefined {
  const lock = new ${lock}();
  edge.createCardReader(lock, doorLevel)(cardLevel);
  return ${lock === "Latch" ? "lock.isReleased" : "lock.position === undefined ? undefined : lock.position === 0"};
}
`;

const edgeSpec = (
  ...tests: [title: string, cardLevel: number, isOpen: boolean][]
): string => `import { expect, it } from "vitest";
import * as edge from "../src/index.js";
import { isOpenAfter } from "./driver.js";
${tests.map(([title, level, isOpen]) => `\nit("${title}", () => {\n  expect(isOpenAfter(edge, 5, ${level})).toBe(${isOpen});\n});\n`).join("")}`;

const mayEnter = `export function mayEnter(cardLevel: number, doorLevel: number): boolean {
  return cardLevel >= doorLevel;
}
`;

const mayEnterSpec = `import { expect, it } from "vitest";
import { mayEnter } from "../src/may-enter.js";

it("should let in the door's own level and above", () => {
  expect([4, 5, 6].map((level) => mayEnter(level, 5))).toEqual([false, true, true]);
});
`;

const withFunctions = (lock: Lock): string =>
  edge(
    lock,
    `return (cardLevel) => (mayEnter(cardLevel, doorLevel) ? ${commands[lock][0]} : ${commands[lock][1]});`,
    'import { mayEnter } from "./may-enter.js";\n',
  );

const scenarios = `import { awkward, fc, scenario } from "@redbar/testkit/scenarios";
import { isOpenAfter } from "./acceptance/driver.js";
import type * as Edge from "./src/index.js";

export default [
  scenario({
    name: "a card is shown",
    input: fc.record({ door: awkward.integer(0, 20), card: awkward.integer(0, 20) }),
    play(edge: typeof Edge, { door, card }, world) {
      world.compare(card >= door ? 1 : 2, "whether the door is open", isOpenAfter(edge, door, card));
    },
  }),
];
`;

const description = `import type { OpenExercise } from "@redbar/testkit/exercise";

export default {
  kind: "design",
  hints: ["TODO: a question to ask yourself", "TODO: the idea", "TODO: nearly the answer, with no class of ours"],
  stages: { 2: { hints: ["Which of your files know the bolt?"] } },
  alternatives: [
    { name: "functions", differs: "decides in a pure function", shares: ["spec/card-reader.spec.ts", "spec/driver.ts"] },
  ],
  naive: { differs: "decides beside the lock" },
  wrong: [{ name: "one-function", dodges: "is one function, tested at the edge", refusedBy: "clean", from: "naive" }],
  design: { "no-decision-in-adapter": true },
  unitTests: true,
} satisfies OpenExercise;
`;

/** A small `design` exercise of two stages that the gate accepts once each TODO is written. */
export function sampleOpenExercise(title: string): { starter: Files; solution: Files } {
  const atStage = (lock: Lock, earlier = ""): Files => ({
    [`${earlier}src/index.ts`]: ourEdge(lock),
    [`${earlier}spec/driver.ts`]: driver(lock),
    [`${earlier}acceptance/driver.ts`]: driver(lock),
    [`alternatives/functions/${earlier}src/index.ts`]: withFunctions(lock),
    [`naive/${earlier}src/index.ts`]: naiveEdge(lock),
  });
  const opens = ["should open for a higher card", 6, true] as [string, number, boolean];
  return {
    starter: {
      "README.md": brief(title),
      "src/given/vendor/bolt.ts": bolt,
      "src/index.ts": edge("Bolt", 'throw new Error("Not implemented yet");', "", "_"),
      "spec/driver.ts": driver("Bolt"),
      "spec/card-reader.spec.ts": edgeSpec(opens),
    },
    solution: {
      ...atStage("Latch"),
      ...atStage("Bolt", "earlier/1/"),
      "README.md": `# ${title}: debrief\n\nTODO: say why this design, compare it with \`functions\`, and say what each costs.\n`,
      "exercise.ts": description,
      "scenarios.ts": scenarios,
      "stages/2/README.md": request,
      "src/given/vendor/bolt.ts": bolt,
      "src/given/vendor/latch.ts": latch,
      "src/guard.ts": guard,
      "spec/guard.spec.ts": guardSpec,
      "spec/card-reader.spec.ts": edgeSpec(opens, ["should shut for a lower card", 4, false]),
      "acceptance/cards.spec.ts": edgeSpec(
        ["should open for a card of the door's level (rule 1)", 5, true],
        ["should shut for a lower card (rule 2)", 4, false],
      ),
      "acceptance/latch.spec.ts": edgeSpec(["should release the latch for a higher card (rule 3)", 6, true]),
      "alternatives/functions/src/may-enter.ts": mayEnter,
      "alternatives/functions/spec/may-enter.spec.ts": mayEnterSpec,
    },
  };
}
