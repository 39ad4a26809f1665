import { type Files, type TestId, watchedExports } from "@redbar/mutation";
import type { RequiredUse } from "@redbar/testkit/exercise";
import { contractFile, movedTo, sourceOf, specOf } from "../../exercises/files.js";
import type { CheckContext } from "../context.js";
import type { Finding } from "../verdict.js";
import { breaches } from "./breaches.js";
import { type Fact, fact } from "./fact.js";
import { ownExports } from "./own-work.js";
import { contract, reference } from "./reference.js";

/** Each export that works without another that it must use. This can be told only of code that keeps the rules. */
export const missingUses: Fact<Finding[]> = fact(async (context) => {
  const required = context.exercise.answers?.mustUse ?? [];
  if (required.length === 0 || (await breaches(context)).length > 0) return [];
  const isUsed = await Promise.all(required.map((use) => breaksTogether(context, sourceOf(context.files), use)));
  const offered = (await ownExports(context))[contractFile];
  return required
    .filter((_, index) => isUsed[index] === false)
    .map(({ user, used, remedy }) => ({
      code: "must-use",
      message: `\`${user}\` does not rely on your \`${used}\`: when \`${used}\` is broken, \`${user}\` works as before.`,
      remedy,
      file: offered?.find(({ name }) => name === user)?.origin.replace(/[@#][^@#]*$/, ""),
    }));
});

/** Breaks the used export in `source`, and sees whether a reference test of the user alone fails. Nothing if it can't tell. */
export async function breaksTogether(
  context: CheckContext,
  source: Files,
  { user, used, doesNothing }: RequiredUse,
): Promise<boolean | undefined> {
  // An error would also show in code that makes the call for show, and ignores the result.
  const body = doesNothing ? `{ throw new Error("broken"); }` : "{}";
  const broken = await context.analyse("withBodyReplaced", [context.project(source), used, body]);
  if (Object.keys(broken).length === 0) return undefined;

  const exports = (await contract(context))
    .filter(({ isValue }) => isValue)
    .map(({ name }) => ({ name, original: name, mark: `uses-${name}`, from: `../_subject/${contractFile}` }));
  const version = context.version({
    ...movedTo("_subject", { ...source, ...broken }),
    ...specOf(reference(context).solution),
    [contractFile]: watchedExports(exports),
  });
  const changes = { recordReach: true, detailed: false };
  const { tests, reach, stall, suiteFailures } = await context.run(version, changes);

  const uses = (test: TestId, name = ""): boolean => reach.byTest[test]?.includes(`uses-${name}`) ?? false;
  const ofUser = tests.filter(({ id }) => uses(id, user) && !uses(id, used.split(".")[0]));
  if (ofUser.some(({ state }) => state === "failed")) return true;
  const isCutShort = stall || suiteFailures.length > 0 || tests.some(({ failure }) => failure?.cause === "timeout");
  return isCutShort || ofUser.length === 0 ? undefined : false;
}
