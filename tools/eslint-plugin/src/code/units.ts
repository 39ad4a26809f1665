import { nameOf } from "./syntax.js";
import { ts } from "./typescript.js";

/** A top-level class, function, constant or statement, with all that is nested in it. */
export interface Unit {
  node: ts.Node;
  /** Where a finding about it is shown. */
  at: ts.Node;
  name: string;
}

export function unitsOf(file: ts.SourceFile): Unit[] {
  return file.statements
    .flatMap((each): readonly ts.Node[] => (ts.isVariableStatement(each) ? each.declarationList.declarations : [each]))
    .map((node) => ({ node, at: (node as ts.NamedDeclaration).name ?? node, name: nameOf(node) ?? "this code" }));
}
