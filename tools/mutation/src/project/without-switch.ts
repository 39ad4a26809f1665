import { applyMutant } from "../mutants/apply-mutant.js";
import { specKeyOf, type TestId } from "../runner/run.js";
import type { Outcome } from "../testing/outcome.js";
import type { Case, Judged } from "./case.js";
import type { DryRun } from "./dry-run.js";

/**
 * The switch renames functions, changes their text and moves lines, which a spec may notice. Such a spec file meets each
 * mutant that the others have missed as a bug written into the file.
 */
export function writtenInto({ mutant, broken }: Case, dry: DryRun): Case {
  const { asWritten } = dry;
  const files = { ...asWritten.files, [mutant.file]: applyMutant(asWritten.files[mutant.file] ?? "", mutant) };
  const version = { ...asWritten, files, subject: [mutant.file] };
  const reachedBy = testsWhere(dry, () => true);
  return { mutant, broken: { version, control: asWritten, mutant: broken.mutant, reachedBy, wholeFiles: true } };
}

/** The case and its outcome, once those spec files have had their turn too. */
export function withBothOutcomes(
  { mutant, broken, outcome }: Judged,
  second: Outcome | undefined,
  dry: DryRun,
): Judged {
  if (!second) return { mutant, broken, outcome };
  const added = second.kind === "missed" ? testsWhere(dry, (reached) => reached.has(mutant.id)) : second.by;
  const missedBy = [...(outcome.kind === "missed" ? outcome.reachedBy : []), ...added];
  return {
    mutant,
    broken: { ...broken, reachedBy: [...broken.reachedBy, ...added] },
    outcome: second.kind === "missed" ? { kind: "missed", reachedBy: missedBy } : second,
  };
}

function testsWhere({ result, withoutSwitch }: DryRun, holds: (reached: Set<string>) => boolean): TestId[] {
  const ran = result.tests.filter(({ state }) => state === "passed").map(({ id }) => id);
  return ran.filter((id) => {
    const reached = withoutSwitch.get(specKeyOf(id));
    return reached !== undefined && holds(reached);
  });
}
