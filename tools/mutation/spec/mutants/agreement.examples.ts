import fc from "fast-check";
import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { applyMutant } from "../../src/mutants/index.js";
import { compilerHost } from "../../src/mutants/protocol/compiler-host.js";
import { OneLine } from "../../src/mutants/protocol/one-line.js";
import { compilerPath } from "../../src/mutants/protocol/project-settings.js";
import { protocolOperators } from "../../src/operators/protocol-operators.js";
import { ts } from "../../src/operators/typescript.js";
import { instrumented, nowhere } from "./mutating.js";
import { staged } from "./stage.js";

const read = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
const names = [
  "calls.ts",
  "loops.ts",
  "callbacks.ts",
  "failures.ts",
  "narrow-types.ts",
  "no-semicolons.ts",
  "untyped.js",
  "view.tsx",
];
const files = {
  ...Object.fromEntries(names.map((name) => [name, read(name)])),
  "windows.ts": `\uFEFF${read("no-semicolons.ts").replaceAll("\n", "\r\n")}`,
};
const context = { "roles.d.ts": read("roles.d.ts") };

// A mutant that drops an `await` leaves a rejection that nobody handles. Vitest lets it be if someone else listens.
beforeAll(() => {
  const letBe = () => {};
  process.on("unhandledRejection", letBe);
  return async () => {
    await new Promise(setImmediate);
    process.off("unhandledRejection", letBe);
  };
});

async function expectAgreement(file, text, { files: switched, mutants }) {
  const playSwitched = staged(file, switched[file]);
  const original = await staged(file, text)();
  const survey = await playSwitched();
  expect(survey.said).toBe(original.said);

  const unchanged = [];
  for (const mutant of mutants.filter((each) => each.file === file)) {
    const applied = await staged(file, applyMutant(text, mutant))();
    expect((await playSwitched(mutant.id)).said, mutant.description).toBe(applied.said);
    if (applied.said === original.said) unchanged.push(mutant.description);
    else expect(survey.reached, mutant.description).toContain(mutant.id);
  }
  return unchanged;
}

describe("the protocol mutants of many kinds of code", () => {
  let result;
  beforeAll(async () => {
    result = await instrumented(files, { context });
  });

  it("should come from all eleven operators", () => {
    expect(new Set(result.mutants.map(({ operator }) => operator))).toEqual(
      new Set(protocolOperators.map(({ name }) => name)),
    );
    expect(protocolOperators).toHaveLength(11);
    expect(result.ignored).toEqual([]);
  });

  it.each(Object.keys(files))("should each change what %s does, alike on the switch and written out", async (file) => {
    expect(await expectAgreement(file, files[file], result)).toEqual([]);
  });

  it.each(Object.keys(files))("should leave each line of %s where it was", (file) => {
    const lines = result.files[file].split("\n");
    const originals = files[file].split("\n");
    expect(lines).toHaveLength(originals.length);
    for (const [index, line] of originals.entries()) {
      for (const word of line.match(/\w+/g) ?? []) expect(lines[index]).toContain(word);
    }
  });

  it("should all compile", () => {
    const withoutGlobals = (text) => text.replace(/declare global \{[^]*?\n\}/, "");
    const variants = result.mutants.map((mutant) => [
      `${mutant.id}-${mutant.file}`,
      withoutGlobals(applyMutant(files[mutant.file], mutant)),
    ]);
    const texts = new Map(
      [...Object.entries({ ...files, ...context }), ...variants].map(([name, text]) => [
        compilerPath(nowhere, name),
        text,
      ]),
    );
    const options = { strict: true, lib: ["lib.esnext.d.ts"], types: [], allowJs: true, jsx: ts.JsxEmit.Preserve };
    const program = ts.createProgram({ rootNames: [...texts.keys()], options, host: compilerHost(options, texts) });

    const errors = [...texts.keys()]
      .map((path) => program.getSourceFile(path))
      .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
      .map(({ file, messageText }) => `${file.fileName}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`);

    expect(errors).toEqual([]);
  });
});

it("should run each of Stryker's mutants alike on the switch and written out", async () => {
  const text = read("expressions.ts");
  const result = await instrumented({ "expressions.ts": text }, { operators: "stryker" });

  const unchanged = await expectAgreement("expressions.ts", text, result);

  expect(result.mutants.length - unchanged.length).toBeGreaterThan(30);
});

it("should copy any template onto one line and keep its value", () => {
  const part = fc.constantFrom(
    "a",
    " ",
    "\n",
    "\r\n",
    "\r",
    "\u2028",
    "\\\\",
    "\\\n",
    "\\\r\n",
    "\\n",
    "//",
    "${1 // one\n}",
  );
  const valueOf = (code) => new Function(`return ${code}`)();
  fc.assert(
    fc.property(fc.array(part), (parts) => {
      const code = `\`${parts.join("")}\``;
      const file = ts.createSourceFile("a.ts", code, ts.ScriptTarget.Latest, true);

      const copy = new OneLine(file).copy({ start: 0, end: code.length });

      expect(copy).not.toMatch(/[\r\n\u2028]/);
      expect(valueOf(copy)).toBe(valueOf(code));
    }),
    { seed: 11 },
  );
});
