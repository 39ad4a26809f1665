import type { Code } from "./code.js";
import { partsOf, typeOf } from "./kinds.js";
import { type Access, accessOf } from "./origins.js";
import { sourceFiles } from "./project.js";
import { nodesIn } from "./syntax.js";
import type { ts } from "./typescript.js";

/** Each use, in the author's own code, of the named fields and methods of a type in `src/given/`. */
export function givenMembersUsed(code: Code, members: readonly string[]): Access[] {
  return sourceFiles(code)
    .filter((file) => !isGiven(file))
    .flatMap(nodesIn)
    .flatMap((node) => accessOf(node) ?? [])
    .filter((access) => members.includes(access.name) && isOfGivenType(code, access));
}

function isGiven(node: ts.Node): boolean {
  return node.getSourceFile().fileName.includes("/src/given/");
}

function isOfGivenType(code: Code, { receiver, name }: Access): boolean {
  return partsOf(typeOf(code, receiver)).some((type) => type.getProperty(name)?.declarations?.some(isGiven));
}
