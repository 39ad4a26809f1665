import { isGiven } from "../exercises/files.js";
import { givenOf } from "../stages/stages.js";
import type { CheckContext } from "./context.js";
import { flaws } from "./facts/flaws.js";
import { missingUses } from "./facts/required-uses.js";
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
    ...changedGiven(context),
    ...unused,
    ...found.filter(({ blocks }) => blocks).map(({ finding }) => finding),
    ...untested,
  ];
  return concluded("clean", findings.length > 0 ? count(findings.length, "flaw") : "no flaws", findings);
}

/** Design rules skip `src/given/`, so it must not become a hiding place. */
function changedGiven({ files, exercise }: CheckContext): Finding[] {
  const given = givenOf(exercise);
  const unformatted = (text?: string): string | undefined => text?.replace(/[\s;,'"()]/g, "");
  return Object.keys(files)
    .filter((file) => isGiven(file) && unformatted(files[file]) !== unformatted(given[file]))
    .map((file) => ({
      code: "given",
      message: "src/given/ stands for code that you can't change, and this file is not as it was handed out.",
      remedy: "Undo the change, and put your own code elsewhere in src/.",
      file,
    }));
}
