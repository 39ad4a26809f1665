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
    code = program && nodes ? codeIn(program, nodes.get(sourceCode.ast)) : alone(filename, sourceCode.text);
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
  return codeIn(program, file);
}

const codesByProgram = new WeakMap<ts.Program, Map<ts.SourceFile, Code>>();

/** The same object each time, so that what is worked out for a file serves the other files too. */
export function codeIn(program: ts.Program, file: ts.SourceFile): Code {
  const codes = codesByProgram.get(program) ?? new Map<ts.SourceFile, Code>();
  const code = codes.get(file) ?? { file, program, checker: program.getTypeChecker() };
  codesByProgram.set(program, codes.set(file, code));
  return code;
}

export function codeAround({ program }: Code, node: ts.Node): Code {
  return codeIn(program, node.getSourceFile());
}

/** Declared by the language, by Node or by a package, so not the author's to change. */
export function isForeign(node: ts.Node): boolean {
  const file = node.getSourceFile();
  return file.isDeclarationFile || file.fileName.includes("/node_modules/");
}

/** Works something out once a file, however many rules ask. */
export function oncePerFile<T>(compute: (code: Code) => T): (code: Code) => T {
  const results = new WeakMap<Code, T>();
  return (code) => {
    if (!results.has(code)) results.set(code, compute(code));
    return results.get(code) as T;
  };
}

/** The same for each node of the program. The result must not depend on which file asks. */
export function oncePerNode<T, N extends ts.Node = ts.Node>(
  compute: (code: Code, node: N) => T,
): (code: Code, node: N) => T {
  const resultsByProgram = new WeakMap<ts.Program, Map<N, T>>();
  return (code, node) => {
    let results = resultsByProgram.get(code.program);
    if (!results) resultsByProgram.set(code.program, (results = new Map<N, T>()));
    if (!results.has(node)) results.set(node, compute(code, node));
    return results.get(node) as T;
  };
}
