// What their files show by themselves, with no need of the answers.
import type { ExportsByFile } from "../../analysis/exports.js";
import type { Review } from "../../analysis/tasks.js";
import { sourceOf } from "../../exercises/files.js";
import type { CheckRun } from "../running/empty-suites.js";
import { type Fact, fact } from "./fact.js";

/** Their spec on their code. */
export const ownRun: Fact<CheckRun> = fact((context) => context.run(context.version(context.files), { live: true }));

export const ownExports: Fact<ExportsByFile> = fact((context) =>
  context.analyse("exportsOf", [context.project(sourceOf(context.files))]),
);

/** What TypeScript and the lint rules find. */
export const review: Fact<Review> = fact(({ analyse, submission, exercise: { design, smells } }) =>
  analyse("review", [submission, { design, smells }]),
);
