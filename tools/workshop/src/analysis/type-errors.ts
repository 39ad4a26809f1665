import { isDeepStrictEqual } from "node:util";
import type TypeScript from "typescript";
import { fileOf, ownFiles, programOf, type Project } from "./program.js";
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

const nodeGlobals = [
  ...["Buffer", "console", "process", "structuredClone", "queueMicrotask", "set(Timeout|Interval|Immediate)"],
  ...["Text(En|De)coder", "URL(SearchParams)?", "Abort(Controller|Signal)", "atob", "btoa"],
];
const likelyNeedsNode = new RegExp(`["']node:|(?<![.#\\w])(${nodeGlobals.join("|")})(\\(|\\.\\w)|: AbortSignal`);

let last: { project: Project; compiled: Compiled } | undefined;

/** A submission is reviewed and then mutated, so the latest answer is kept. */
export function compile(project: Project): Compiled {
  if (!last || !isDeepStrictEqual(last.project, project)) last = { project, compiled: compileAnew(project) };
  return last.compiled;
}

/** Quicker where only the errors of some files are wanted. Syntax errors are given for all. */
export function typeErrorsIn(project: Project, files: readonly string[]): TypeError[] {
  return compileAnew(project, files).typeErrors;
}

/** Most exercises use nothing of Node, so its types are read only when the code does not compile without them. */
function compileAnew(project: Project, only?: readonly string[]): Compiled {
  if (!Object.values(project.files).some((text) => likelyNeedsNode.test(text))) {
    const program = programOf(project, "withoutNode");
    const typeErrors = typeErrorsOf(project, program);
    if (typeErrors.every(({ isSyntax }) => isSyntax)) return { program, typeErrors };
  }
  const program = programOf(project, "all");
  let typeErrors: TypeError[] | undefined;
  return {
    program,
    // Making mutants needs the program alone.
    get typeErrors() {
      return (typeErrors ??= typeErrorsOf(project, program, only));
    },
  };
}

/** Syntax errors alone where there are any, since the type errors after one are mostly its echo. */
function typeErrorsOf(project: Project, program: TypeScript.Program, only?: readonly string[]): TypeError[] {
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
  const wanted = files.filter((file) => only?.includes(fileOf(project, file)) ?? true);
  return wanted.flatMap((file) => program.getSemanticDiagnostics(file)).map((each) => describe(each, false));
}
