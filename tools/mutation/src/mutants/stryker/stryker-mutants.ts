import type { Files } from "../../files.js";
import { Lines } from "../lines.js";
import type { IgnoredMutant, Instrumented, Mutant } from "../mutant.js";
import { locationsIn, type Scope } from "../scope.js";
import { describe } from "./describe.js";
import { fit } from "./fit.js";
import { Instrumenter } from "./instrumenter.js";

/** Exactly the mutants that stock Stryker makes, on our switch. */
export async function strykerMutants(files: Files, scope: Scope & { root?: string }): Promise<Instrumented> {
  const instrumenter = new Instrumenter(scope.excludedOperators ?? [], scope.root);
  const switchedFiles: Record<string, string> = {};
  const mutants: Mutant[] = [];
  const ignored: IgnoredMutant[] = [];

  for (const [file, text] of Object.entries(files)) {
    const { switched, mutants: found } = await instrumenter.instrument(file, text, locationsIn(scope, file));
    const lines = new Lines(text);
    for (const { id, operator, location, code, ignoreReason, ...nodes } of found) {
      const start = lines.offsetOf(location.start);
      const original = text.slice(start, lines.offsetOf(location.end));
      const replacement = fit(code, { ...nodes, before: text.slice(0, start) });
      const description = describe(operator, original, code);
      const mutant = { id, file, operator, location, original, replacement, description };
      if (ignoreReason) {
        ignored.push({ ...mutant, reason: ignoreReason });
      } else {
        mutants.push(mutant);
        switchedFiles[file] = switched;
      }
    }
  }
  return { files: switchedFiles, mutants, ignored };
}
