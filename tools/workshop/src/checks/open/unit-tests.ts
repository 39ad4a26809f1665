import type { CheckContext } from "../context.js";
import { outermostFirst } from "../facts/own-mutants.js";
import type { Finding } from "../verdict.js";
import { oneALine, placeAndChange } from "./mutant-findings.js";
import { provenMutants } from "./proven-mutants.js";

/** Where the exercise asks for unit tests: the decisions that only tests through the edge catch. */
export async function decisionsWithoutUnitTest(context: CheckContext): Promise<Finding[]> {
  const { unitTests, answers } = context.exercise;
  if (!unitTests || !answers) return [];
  const { mutants } = await provenMutants(context);
  return oneALine(mutants.filter(({ lacksUnitTest }) => lacksUnitTest).sort(outermostFirst)).map((mutant) => ({
    code: "needs-unit-test",
    message:
      "Only a test through the edge notices when this condition changes. Such a test needs the whole system, and does not say which part is wrong.",
    remedy: "Test the object or function that decides, by itself. If a test can't reach it, give it a file of its own.",
    ...placeAndChange(mutant, context.files),
  }));
}
