import { isSource, isWithin } from "../exercises/files.js";
import type { CheckContext } from "./context.js";
import { flaws } from "./facts/flaws.js";
import { missingUses } from "./facts/required-uses.js";
import { forbiddenChanges } from "./forbidden-changes.js";
import { decisionsWithoutUnitTest } from "./open/unit-tests.js";
import { blocked, concluded, count } from "./outcome.js";
import type { Check, Finding } from "./verdict.js";

/** The design rules and smells that the exercise teaches. */
export async function clean(context: CheckContext): Promise<Check> {
  const [found, unused, untested] = await Promise.all([
    flaws(context),
    missingUses(context),
    decisionsWithoutUnitTest(context),
  ]);
  if (!found) return blocked("clean", "a syntax error is in the way");
  const findings = [
    ...forbiddenChanges(context),
    ...unused,
    ...found.filter(({ blocks }) => blocks).map(({ finding }) => finding),
    ...untested,
  ];
  if (findings.length === 0) findings.push(...oldCodeLeft(context));
  return concluded("clean", findings.length > 0 ? count(findings.length, "flaw") : "no flaws", findings);
}

/** To delete the old code is the last step of a refactoring, so it is asked for once the work has no other flaw. */
function oldCodeLeft({ files, exercise: { starter } }: CheckContext): Finding[] {
  const isOld = (file: string): boolean => isWithin("src/old", file);
  const hasBegun = Object.keys(files).some((file) => isSource(file) && files[file] !== starter[file]);
  const file = hasBegun && Object.keys(starter).some(isOld) ? Object.keys(files).find(isOld) : undefined;
  if (file === undefined) return [];
  const remedy = "Move what the new code still needs, then delete src/old/ and its spec.";
  return [{ code: "old-code", message: "The old design is still in src/old/.", remedy, file }];
}
