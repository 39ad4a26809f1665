import { type Instrumented, instrument } from "@redbar/mutation/mutants";
import { mutableOf } from "../exercises/files.js";
import { type Flaw, flawsOf, mistakeIn, type Rules } from "./flaws.js";
import type { Project } from "./program.js";
import { compile, type TypeError } from "./type-errors.js";

// All that this file exports can be asked of the TypeScript thread, so arguments and results are plain data.
export { withBodyReplaced } from "./broken-export.js";
export { enclosingNames } from "./enclosing-names.js";
export { exportsOf } from "./exports.js";
export { mistakeIn } from "./flaws.js";
export { withSpiesNamed } from "./spy-names.js";
export { structureOf } from "../structure/structure-of.js";
export { publicTypesOf } from "./public-types.js";
export { typeErrors } from "./type-errors.js";

export interface Review {
  typeErrors: TypeError[];
  /** Absent when a syntax error keeps the rules from running. */
  flaws?: Flaw[];
  /** Why the rules could not be set up: the exercise names an unknown one. */
  misconfigured?: string;
}

export function review(project: Project, rules: Rules, dirs: readonly string[] = [""]): Review {
  const { program, typeErrors } = compile(project);
  const misconfigured = mistakeIn(rules, { options: false });
  if (misconfigured || typeErrors.some(({ isSyntax }) => isSyntax)) return { typeErrors, misconfigured };
  return { typeErrors, flaws: flawsOf(project, program, rules, dirs) };
}

export function protocolMutantsOf(project: Project): Promise<Instrumented[]> {
  const { program } = compile(project);
  return instrument(mutableOf(project.files), { root: project.root, operators: "protocol", program });
}
