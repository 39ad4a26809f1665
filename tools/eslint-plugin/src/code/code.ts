import type { Rule } from "eslint";
import { ts } from "./typescript.js";

/** The file that a rule judges, and what the compiler knows about it. */
export interface Code {
  file: ts.SourceFile;
  program: ts.Program;
  checker: ts.TypeChecker;
}

interface ParserServices {
  program?: ts.Program | null;
  esTreeNodeToTSNodeMap?: { get(node: unknown): ts.SourceFile };
}

const known = new WeakMap<object, Code>();

export function codeOf({ sourceCode, filename }: Rule.RuleContext): Code {
  let code = known.get(sourceCode);
  if (!code) {
    const { program, esTreeNodeToTSNodeMap: nodes } = (sourceCode.parserServices ?? {}) as ParserServices;
    code =
      program && nodes
        ? { file: nodes.get(sourceCode.ast), program, checker: program.getTypeChecker() }
        : alone(filename, sourceCode.text);
    known.set(sourceCode, code);
  }
  return code;
}

/** Without type information the file is a program of its own, so rules need no second way to read code. */
function alone(filename: string, text: string): Code {
  const path = filename.replaceAll("\\", "/");
  const name = /\.[cm]?tsx?$/.test(path) ? path : `${path}.tsx`;
  const file = ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);
  const program = ts.createProgram(
    [name],
    { noLib: true, noResolve: true, strict: true, types: [], target: ts.ScriptTarget.Latest },
    {
      getSourceFile: () => file,
      fileExists: (wanted) => wanted === name,
      readFile: () => undefined,
      writeFile: () => undefined,
      getDefaultLibFileName: () => "lib.d.ts",
      getCurrentDirectory: () => "/",
      getCanonicalFileName: (path) => path,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => "\n",
    },
  );
  return { file, program, checker: program.getTypeChecker() };
}

/** Declared by the language, by Node or by a package, so not the author's to change. */
export function isForeign(node: ts.Node): boolean {
  const file = node.getSourceFile();
  return file.isDeclarationFile || file.fileName.includes("/node_modules/");
}

/** The source files of the same project. One program may hold several, each with a `src` folder of its own. */
export function projectFiles({ file, program }: Code): ts.SourceFile[] {
  const root = /^(.*\/)?src\//.exec(file.fileName)?.[0] ?? "";
  const isSource = ({ fileName }: ts.SourceFile): boolean =>
    fileName.startsWith(root) && !/\.(spec|test)\.\w+$/.test(fileName);
  return program.getSourceFiles().filter((other) => other === file || (!isForeign(other) && isSource(other)));
}

/** Works something out once a file, however many rules ask. */
export function oncePerFile<T>(compute: (code: Code) => T): (code: Code) => T {
  const results = new WeakMap<Code, T>();
  return (code) => {
    if (!results.has(code)) results.set(code, compute(code));
    return results.get(code) as T;
  };
}

/** The same for each node of the file. */
export function oncePerNode<T>(compute: (code: Code, node: ts.Node) => T): (code: Code, node: ts.Node) => T {
  const resultsIn = oncePerFile(() => new Map<ts.Node, T>());
  return (code, node) => {
    const results = resultsIn(code);
    if (!results.has(node)) results.set(node, compute(code, node));
    return results.get(node) as T;
  };
}
