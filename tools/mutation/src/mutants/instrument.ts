import type { Files } from "../files.js";
import type { Instrumented, OperatorSet } from "./mutant.js";
import type { TypeSources } from "./protocol/program-for.js";
import type { Scope } from "./scope.js";

export interface InstrumentOptions extends Scope, TypeSources {
  operators: OperatorSet;
}

/**
 * Puts every mutant of `files` behind the switch: one result for each set of operators, Stryker's first.
 * Babel and TypeScript are slow to load, so each is loaded only when its operators are asked for.
 */
export async function instrument(files: Files, options: InstrumentOptions): Promise<Instrumented[]> {
  const sorted = inPathOrder(files);
  const results: Instrumented[] = [];
  if (options.operators !== "protocol") {
    const { strykerMutants } = await import("./stryker/stryker-mutants.js");
    results.push(await strykerMutants(sorted, options));
  }
  if (options.operators !== "stryker") {
    const { protocolMutants } = await import("./protocol/protocol-mutants.js");
    results.push(protocolMutants(sorted, options));
  }
  return results;
}

/** Ids are given in this order, so they don't depend on how the caller came by the files. */
function inPathOrder(files: Files): Files {
  const mutable = Object.entries(files).filter(([path]) => !/\.d\.[cm]?ts$/.test(path));
  return Object.fromEntries(mutable.sort(([one], [other]) => (one < other ? -1 : 1)));
}
