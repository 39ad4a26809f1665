import type { Files } from "@redbar/mutation";
import type TypeScript from "typescript";
import { contractFile } from "../exercises/files.js";
import { exportedBy } from "./exports.js";
import { fileOf, pathIn, programOf, type Project } from "./program.js";
import { ts } from "./typescript.js";

/**
 * The files that change when a function of the contract, a method such as `Class.method`, or every method of a class
 * gets `body` in place of its own. None change if no such code is found.
 */
export function withBodyReplaced(project: Project, target: string, body: string): Files {
  const program = programOf(project, "none");
  const checker = program.getTypeChecker();
  const [name, member] = target.split(".");
  const contract = program.getSourceFile(pathIn(project, contractFile));
  const symbol = contract && exportedBy(checker, contract).find((each) => each.name === name)?.symbol;
  if (!symbol) return {};

  const type = checker.getTypeOfSymbol(symbol);
  const instances = type.getConstructSignatures().map((signature) => signature.getReturnType());
  const members = [type, ...instances].flatMap((each) => each.getProperties());
  const edits = [...new Set([symbol, ...members])]
    .filter((each) => member === undefined || (each !== symbol && each.name === member))
    .filter((each) => checker.getTypeOfSymbol(each).getCallSignatures().length > 0)
    .flatMap(({ declarations = [] }) => declarations)
    .flatMap((declaration) => {
      const { body: old, initializer } = declaration as { body?: TypeScript.Node; initializer?: TypeScript.Node };
      if (old && ts.isBlock(old)) return { node: old, text: body };
      return initializer ? { node: initializer, text: `() => ${body}` } : [];
    });

  const changed: Record<string, string> = {};
  for (const { node, text } of edits.sort((one, other) => other.node.pos - one.node.pos)) {
    const file = fileOf(project, node.getSourceFile());
    const before = changed[file] ?? node.getSourceFile().text;
    changed[file] = before.slice(0, node.getStart()) + text + before.slice(node.end);
  }
  return changed;
}
