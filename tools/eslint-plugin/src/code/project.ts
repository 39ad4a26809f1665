import { posix } from "node:path";
import { type Code, codeIn, isForeign, oncePerFile } from "./code.js";
import type { ts } from "./typescript.js";

const SOURCE_OR_SPEC_FOLDER = /^(?<root>(?:.*\/)?)(?<folder>src|lib|specs?|tests?|__\w+__)\//;
const SPEC = /\.(spec|test)\.\w+$/;

/** One program may hold several projects, each with a `src` and a `spec` folder of its own. */
function rootOf({ fileName }: ts.SourceFile): string {
  return SOURCE_OR_SPEC_FOLDER.exec(fileName)?.groups?.root ?? "";
}

/** A spec, or a file in the specs' folder. */
export function isTestFile({ fileName }: ts.SourceFile): boolean {
  const folder = SOURCE_OR_SPEC_FOLDER.exec(fileName)?.groups?.folder ?? "src";
  return SPEC.test(fileName) || (folder !== "src" && folder !== "lib");
}

const projectFiles = oncePerFile(({ file, program }: Code) => {
  const root = rootOf(file);
  return program
    .getSourceFiles()
    .filter((other) => other === file || (!isForeign(other) && other.fileName.startsWith(root)));
});

/** The file that is judged counts as source, whatever it is called. */
export const sourceFiles = oncePerFile((code) =>
  projectFiles(code).filter((file) => file === code.file || !isTestFile(file)),
);

/** The specs of the project and their helpers, the file that is judged among them. */
export const testFiles = oncePerFile((code) =>
  projectFiles(code).filter((file) => file === code.file || isTestFile(file)),
);

export function indexOf(code: Code): ts.SourceFile | undefined {
  const name = `${rootOf(code.file)}src/index.ts`;
  return projectFiles(code).find(({ fileName }) => fileName === name);
}

/** Works something out once from all the source files, whichever of them asks. */
export function oncePerProject<T>(compute: (code: Code) => T): (code: Code) => T {
  const forFile = oncePerFile(compute);
  return (code) => forFile(isTestFile(code.file) ? code : codeIn(code.program, firstOfProject(code)));
}

/** A file that is in no `src` folder sees the projects below it too, so it cannot stand for one of them. */
const firstOfProject = oncePerFile(
  (code) => sourceFiles(code).find((file) => rootOf(file) === rootOf(code.file)) ?? code.file,
);

/** Such as `fees.ts:12`, for a message about another place. */
export function whereIs(node: ts.Node): string {
  const file = node.getSourceFile();
  return `${posix.basename(file.fileName)}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
}
