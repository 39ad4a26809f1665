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

const surelyNeedsNode = /["']node:|\b(Buffer|console|process|setTimeout|TextEncoder|TextDecoder)[.(]/;

/** Most exercises use nothing of Node, so its types are read only when the code does not compile without them. */
export function compile(project: Project): { program: TypeScript.Program; typeErrors: TypeError[] } {
  if (!Object.values(project.files).some((text) => surelyNeedsNode.test(text))) {
    const program = programOf(project, "withoutNode");
    const typeErrors = typeErrorsOf(project, program);
    if (typeErrors.every(({ isSyntax }) => isSyntax)) return { program, typeErrors };
  }
  const program = programOf(project, "all");
  return { program, typeErrors: typeErrorsOf(project, program) };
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
