import type { Code } from "../code/code.js";
import { typeNameOf, typeOf } from "../code/kinds.js";
import { testFiles } from "../code/project.js";
import { nodesIn } from "../code/syntax.js";
import { ts } from "../code/typescript.js";

/** Each `new` of the class, in all the spec files. */
export function creationsOf(code: Code, className: string): ts.NewExpression[] {
  return testFiles(code)
    .flatMap(nodesIn)
    .filter(ts.isNewExpression)
    .filter((creation) => typeNameOf(code, typeOf(code, creation)) === className);
}
