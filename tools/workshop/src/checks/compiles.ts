import type { RunResult } from "@redbar/mutation";
import type { Export, ExportsByFile } from "../analysis/exports.js";
import { contractFile, isGiven, isSource } from "../exercises/files.js";
import { codeFrame } from "./findings/code-frame.js";
import type { CheckContext } from "./context.js";
import { ownExports, review } from "./facts/own-work.js";
import { contract } from "./facts/reference.js";
import { concluded, count } from "./outcome.js";
import { importCaseRemedy } from "./findings/import-case.js";
import { wrongTestImports } from "./findings/test-imports.js";
import type { Check, Finding } from "./verdict.js";

/** Strict TypeScript on their code and spec, and the whole contract on offer. */
export async function compiles(context: CheckContext): Promise<Check> {
  const { files, exercise } = context;
  const { typeErrors: errors } = await review(context);
  const missing = missingFromContract(await ownExports(context), await contract(context));
  // What the exercise hands out may be JavaScript, such as a launcher. `clean` sees to it that it is not edited.
  const theirs = Object.entries(files).filter(([file]) => !(isGiven(file) && file in exercise.starter));
  // A missing import has many errors that follow from it, so the others of its file wait.
  const imports = theirs.flatMap(([file, text]) => (isSource(file) ? [] : wrongTestImports(file, text, errors)));
  const shown = errors.filter(({ file, isSyntax }) => isSyntax || !imports.some((each) => each.file === file));
  const typeFindings = shown.map(({ file, line, message, isSyntax }): Finding => {
    const [headline = "", ...reasons] = message.split("\n");
    const detail = [...reasons.map((reason) => reason.trim()), codeFrame(files[file] ?? "", line)].join("\n");
    const remedy = importCaseRemedy(files, file, headline);
    return { message: isSyntax ? `Syntax error: ${headline}` : headline, file, line, detail, remedy };
  });
  const findings = errors.some(({ isSyntax }) => isSyntax)
    ? typeFindings
    : [...missing, ...imports, ...typeFindings, ...theirs.flatMap(outOfReach)];
  return concluded("compiles", findings.length > 0 ? count(findings.length, "error") : "no type errors", findings);
}

/** Whether a run failed to load, and `compiles` has the better explanation. */
export async function awaitsCompiling(
  { tests, suiteFailures, stall }: RunResult,
  context: CheckContext,
): Promise<boolean> {
  const failedToLoad =
    tests.length === 0 && !stall && suiteFailures.length > 0 && suiteFailures.every(({ failure }) => !failure.cause);
  return failedToLoad && (await compiles(context)).status !== "passed";
}

function missingFromContract(exports: ExportsByFile, wanted: Export[]): Finding[] {
  const offered = exports[contractFile];
  const remedy =
    "The checks reach your code through this file alone. Export the contract from it, as the starter does.";
  if (!offered) return [{ message: `${contractFile} is missing.`, file: contractFile, remedy }];
  return wanted
    .filter(({ name }) => !offered.some((each) => each.name === name))
    .map(({ name }) => ({ message: `${contractFile} does not export \`${name}\`.`, file: contractFile, remedy }));
}

/** Ways of keeping code from the compiler and the design rules, or of letting it meddle with the specs. */
function outOfReach([file, text]: [string, string]): Finding[] {
  const at = (pattern: RegExp, message: string, remedy: string): Finding[] => {
    const index = text.search(pattern);
    return index < 0 ? [] : [{ message, remedy, file, line: text.slice(0, index).split("\n").length }];
  };
  if (/\.([cm]?jsx?|[cm]ts|tsx)$/.test(file))
    return [{ message: "Only `.ts` files are checked.", remedy: "Rename it to end in `.ts`.", file }];
  if (!file.endsWith(".ts")) return [];
  return [
    ...at(/^[ \t]*\/\/+\s*@ts-nocheck/m, "`@ts-nocheck` turns the compiler off.", "Remove it, and fix what it hid."),
    ...(isSource(file)
      ? at(
          /\b(from|import)\s*\(?\s*["'](vitest|@vitest\/|@redbar\/testkit)/,
          "Code in src/ imports a testing library.",
          "Keep specs and their helpers in spec/.",
        )
      : []),
  ];
}
