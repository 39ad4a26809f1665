import type TypeScript from "typescript";
import { fileOf, type Libraries, ownFiles, programOf, type Project } from "./program.js";
import { needsNewerLanguage, unusedExpectError } from "./error-codes.js";
import { LastAnswer } from "./last-answer.js";
import { ts } from "./typescript.js";

export interface TypeError {
  file: string;
  line: number;
  message: string;
  /** TypeScript's number for it. */
  code: number;
  isSyntax: boolean;
}

interface Compiled {
  program: TypeScript.Program;
  typeErrors: TypeError[];
}

const usesOf = (...globals: string[]): string => `(?<![.#\\w])(${globals.join("|")})(\\(|\\.\\w)`;
const basicGlobals = ["Buffer", "structuredClone", "queueMicrotask", "set(Timeout|Interval|Immediate)", "atob", "btoa"];
const likelyNeeds: [Libraries, RegExp][] = [
  [
    "all",
    new RegExp(
      `["']node:(?!path|timers)|${usesOf("console", "process", "Text(En|De)coder", "URL(SearchParams)?")}|expectTypeOf`,
    ),
  ],
  ["basicNode", new RegExp(`["']node:|${usesOf(...basicGlobals, "Abort(Controller|Signal)")}|: AbortSignal`)],
];

const lastCompiled = new LastAnswer<Compiled>();

/** A submission is reviewed and then mutated, so the latest answer is kept. */
export function compile(project: Project): Compiled {
  return lastCompiled.to(project, () => compileAnew(project));
}

/** For a project that is asked about once, and so must not push out the kept answer. */
export function typeErrors(project: Project): TypeError[] {
  return compileAnew(project).typeErrors;
}

/** Most exercises use little or nothing of Node, so all its types are read only when less will not do. */
function compileAnew(project: Project): Compiled {
  const texts = Object.values(project.files);
  const [libraries = "withoutNode"] = likelyNeeds.find(([, sign]) => texts.some((text) => sign.test(text))) ?? [];
  if (libraries !== "all") {
    const program = programOf(project, libraries);
    const typeErrors = typeErrorsOf(project, program);
    const wouldStay = ({ isSyntax, code }: TypeError): boolean => isSyntax || code === unusedExpectError;
    if (typeErrors.every(wouldStay) && !missedAType(program)) return { program, typeErrors };
  }
  const program = programOf(project, "all");
  let typeErrors: TypeError[] | undefined;
  return {
    program,
    // Making mutants needs the program alone.
    get typeErrors() {
      return (typeErrors ??= typeErrorsOf(project, program));
    },
  };
}

/** Not in TypeScript's published types. For a library, it gives the errors that checking other files has run into. */
interface Diagnosing {
  getDiagnostics(file: TypeScript.SourceFile): readonly TypeScript.Diagnostic[];
}

/** Whether the code led, through a library, to a type that was not read. It would pass for `any`, in silence. */
function missedAType(program: TypeScript.Program): boolean {
  const checker = program.getTypeChecker() as TypeScript.TypeChecker & Diagnosing;
  // Vitest's mocks name `Symbol.dispose`, which only Node's types declare, and are as well typed without it.
  return program
    .getSourceFiles()
    .some(
      (file) => file.isDeclarationFile && checker.getDiagnostics(file).some(({ code }) => code !== needsNewerLanguage),
    );
}

/** Syntax errors alone where there are any, since the type errors after one are mostly its echo. */
function typeErrorsOf(project: Project, program: TypeScript.Program): TypeError[] {
  const files = ownFiles(program);
  const root = `${program.getCurrentDirectory()}/`;
  const describe = ({ file, start = 0, messageText, code }: TypeScript.Diagnostic, isSyntax: boolean): TypeError => ({
    file: file ? fileOf(project, file) : "",
    line: file ? file.getLineAndCharacterOfPosition(start).line + 1 : 1,
    message: ts.flattenDiagnosticMessageText(messageText, "\n").replaceAll(root, ""),
    code,
    isSyntax,
  });
  const syntax = files.flatMap((file) => program.getSyntacticDiagnostics(file).slice(0, 1));
  if (syntax.length > 0) return syntax.map((each) => describe(each, true));
  return files.flatMap((file) => program.getSemanticDiagnostics(file)).map((each) => describe(each, false));
}
