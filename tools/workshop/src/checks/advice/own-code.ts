import { codeFrame } from "../findings/code-frame.js";
import type { CheckContext } from "../context.js";
import { isWorthAdvice, outermostFirst, type OwnMutant } from "../facts/own-mutants.js";
import { isMissed } from "../running/outcomes.js";
import type { Finding } from "../verdict.js";

/** One finding for each stretch of their code that can change with no test failing. Proven mutants come first. */
export function gapsInOwnCode(mutants: readonly OwnMutant[], { files, exercise }: CheckContext): Finding[] {
  const missed = mutants
    .filter((mutant) => isMissed(mutant) && isWorthAdvice(mutant))
    .sort((one, other) => Number(!one.rule) - Number(!other.rule) || outermostFirst(one, other));
  const shown: OwnMutant[] = [];
  for (const mutant of missed) if (!shown.some((each) => shareALine(each, mutant))) shown.push(mutant);

  return shown.map(({ file, location: { start }, description, status, rule }): Finding => {
    const place = { detail: codeFrame(files[file] ?? "", start.line), file, line: start.line };
    const broken = exercise.brief.rules.find(({ number }) => number === rule);
    if (broken) {
      const message = `One small change breaks rule ${rule}, and your spec stays green: ${description}.`;
      const remedy = `Write a test that fails on that change. Rule ${rule}: ${broken.text}`;
      return { code: "untested-rule", message, remedy, rule, ...place };
    }
    const [message, remedy] =
      status === "uncovered"
        ? ["No test runs this code of yours.", "If it matters, write a test that reaches it."]
        : [
            `In your own code, nothing fails when ${description}.`,
            "That change may be harmless. If it is not, write a test that fails on it.",
          ];
    return { code: "unneeded-code", message, remedy, ...place };
  });
}

function shareALine(one: OwnMutant, { file, location: { start, end } }: OwnMutant): boolean {
  return one.file === file && one.location.start.line <= end.line && start.line <= one.location.end.line;
}
