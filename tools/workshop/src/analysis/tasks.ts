import { type Instrumented, instrument } from "@redbar/mutation/mutants";
import { isGiven, isSource, isTypeScript, pick } from "../exercises/files.js";
import { exportsOf } from "./exports.js";
import type { Flaw, Rules } from "./flaws.js";
import { programOf, type Project } from "./program.js";
import { publicTypesOf } from "./public-types.js";
import { type TypeError, typeErrorsOf } from "./type-errors.js";

export interface Review {
  typeErrors: TypeError[];
  /** Absent when a syntax error keeps the rules from running. */
  flaws?: Flaw[];
  /** Why the rules could not be set up: the exercise names an unknown rule or option. */
  misconfigured?: string;
}

/** All that the analyst's thread can be asked. Arguments and results are plain data. */
export const tasks = {
  exportsOf: exportsOf as typeof exportsOf,
  publicTypesOf: publicTypesOf as typeof publicTypesOf,

  typeErrors(project: Project): TypeError[] {
    return typeErrorsOf(project, programOf(project));
  },

  /** `dirs` are the folders of the project that each hold a `src/` or a `spec/`. */
  async review(project: Project, rules: Rules, dirs?: string[]): Promise<Review> {
    const program = programOf(project);
    const typeErrors = typeErrorsOf(project, program);
    if (typeErrors.some(({ isSyntax }) => isSyntax)) return { typeErrors };
    const { flawsOf } = await import("./flaws.js");
    try {
      return { typeErrors, flaws: flawsOf(project, program, rules, dirs) };
    } catch (error) {
      const { message } = error as Error;
      if (!/^(There is no |Key "rules")/.test(message)) throw error;
      return { typeErrors, misconfigured: message.replace(/\s+/g, " ").trim() };
    }
  },

  mutantsOf(project: Project): Promise<Instrumented[]> {
    const mutable = pick(project.files, (file) => isSource(file) && isTypeScript(file) && !isGiven(file));
    return instrument(mutable, { root: project.root, operators: "all", program: programOf(project) });
  },
};

export type Tasks = typeof tasks;
