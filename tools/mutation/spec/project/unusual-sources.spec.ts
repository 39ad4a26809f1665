import { expect, it } from "vitest";
import { aProject } from "./a-project.js";

// It stands in for Svelte 4, and finds one expression in braces.
const compiler = `export const VERSION = "4.0.0", preprocess = async (code) => ({ code });
  export const parse = (code) => ({ html: { type: "MustacheTag", expression: { start: code.indexOf("{") + 1, end: code.indexOf("}") } } });
  export const walk = (node, { enter }) => enter(node);`;

it("should skip and name the mutants that can't be placed, and read a component with the project's own Svelte", async () => {
  const { notes, verdicts } = await aProject({
    "node_modules/svelte/package.json": '{ "type": "module", "exports": { "./compiler": "./compiler.js" } }',
    "node_modules/svelte/compiler.js": compiler,
    "src/Price.svelte": "<b>{net + tax}</b>",
    "src/Tag.vue": "<script setup>\nconst label = defineModel('label');\n</script>",
    "src/code.ts": [
      "export const same = (x: unknown) => x satisfies (1 extends 1 ? unknown : false);",
      'export const pages = import.meta.glob("./pages/*.ts", { eager: true });',
    ].join("\n"),
    "code.spec.ts": `import { expect, it } from "vitest"; import { same } from "./src/code.js";
      it("is the same", () => expect(same(1)).toBe(1));`,
  }).mutated();

  expect([verdicts("src/code.ts"), verdicts("src/Price.svelte")]).toEqual([
    ["() => undefined: Killed"],
    ["net - tax: NoCoverage"],
  ]);
  const skipped = notes.map((note) => /^The mutants at (\S+:\d+):\d+ are skipped/.exec(note)?.[1] ?? note);
  expect([...new Set(skipped)]).toEqual(["src/Tag.vue:2", "src/code.ts:1", "src/code.ts:2"]);
}, 600_000);
