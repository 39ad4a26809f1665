import type { Mutant } from "@redbar/mutation";
import type { Finding, Judgement } from "../checks/verdict.js";
import type { Exercise } from "../exercises/exercise.js";
import { pick } from "../exercises/files.js";
import type { Change } from "./hint.js";

export interface MissedBreakage {
  /** Tells it from the exercise's other breakages. */
  id: string;
  finding: Finding;
  /** What went wrong in it, and a question that leads to the missing test. */
  story: string;
  change: Change;
}

/** The faults and mutants that the spec missed, in the order of the verdict. */
export function missedBreakages({ answers }: Exercise, { verdict, breakages }: Judgement): MissedBreakage[] {
  if (!answers) return [];
  const { source = answers.solution } = breakages;
  const changeTo = (after: Change["after"]): Change => ({
    before: pick(source, (file) => file in after),
    after,
  });
  return verdict.checks
    .flatMap(({ findings }) => findings)
    .flatMap((finding): MissedBreakage[] => {
      const fault = answers.faults[finding.fault ?? -1];
      if (fault) {
        const story = `In the version that your spec let through, ${fault.story}. ${fault.hint}`;
        return [{ id: `fault ${finding.fault}`, finding, story, change: changeTo(fault.changed) }];
      }
      const mutant = breakages.mutants.find(({ id }) => id === finding.mutant);
      if (!mutant) return [];
      const story = `${finding.message} ${finding.remedy ?? ""}`.trim();
      const after = { [mutant.file]: mutated(source[mutant.file] ?? "", mutant) };
      return [{ id: `mutant ${mutant.id}`, finding, story, change: changeTo(after) }];
    });
}

function mutated(text: string, { location: { start }, original, replacement }: Mutant): string {
  const lineStart = text
    .split("\n")
    .slice(0, start.line - 1)
    .reduce((length, line) => length + line.length + 1, 0);
  const from = lineStart + start.column - 1;
  return text.slice(0, from) + replacement + text.slice(from + original.length);
}
