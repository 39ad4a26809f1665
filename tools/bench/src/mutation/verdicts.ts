import type { MutationReport } from "@redbar/mutation";
import type { Excusable } from "@redbar/workshop";

type Reported = MutationReport["files"][string]["mutants"][number];

/** One mutant, and what each engine made of it. A status is missing where that engine did not make the mutant. */
export interface Verdicts extends Excusable {
  line: number;
  stryker?: Reported["status"];
  redbar?: Reported["status"];
}

/** Pairs the mutants of two reports by place and operator, since each engine numbers them in its own order of files. */
export function pairVerdicts(stryker: MutationReport, redbar: MutationReport): Verdicts[] {
  const pairs = new Map<string, Verdicts>();
  // Redbar's comes last, so that its replacement is the one kept: excuses are written against that.
  for (const [engine, report] of Object.entries({ stryker, redbar })) {
    for (const [file, { source, mutants }] of Object.entries(report.files)) {
      const seen = new Map<string, number>();
      for (const mutant of mutants.toSorted((one, other) => Number(one.id) - Number(other.id))) {
        const {
          mutatorName: operator,
          location: { start, end },
          replacement = "",
          status,
        } = mutant;
        const place = [file, operator, start.line, start.column, end.line, end.column].join(" ");
        seen.set(place, (seen.get(place) ?? 0) + 1);
        const key = `${place} ${seen.get(place)}`;
        const original = textAt(source, mutant.location);
        pairs.set(key, {
          ...pairs.get(key),
          file,
          line: start.line,
          operator,
          original,
          replacement,
          [engine]: status,
        });
      }
    }
  }
  return [...pairs.values()];
}

/** Killed and timed out are one verdict: which comes first depends on the order of the tests. */
export function differs({ stryker, redbar }: Verdicts): boolean {
  const verdict = (status: Verdicts["stryker"]): string | undefined => (status === "Timeout" ? "Killed" : status);
  return verdict(stryker) !== verdict(redbar);
}

/** A mutant that a comment turns off counts too, or the comment would stand in for an excuse. */
export function survives({ stryker }: Verdicts): boolean {
  return stryker === "Survived" || stryker === "NoCoverage" || stryker === "Ignored";
}

export function describeMutant({ file, line, operator, original, replacement }: Verdicts): string {
  const brief = (code: string): string => code.replace(/\s+/g, " ").replace(/^(.{60}).+/, "$1…");
  return `${file}:${line} ${operator}: ${brief(original)} → ${brief(replacement)}`;
}

export function describeDifference(verdicts: Verdicts): string {
  const { stryker = "no such mutant", redbar = "no such mutant" } = verdicts;
  return `${describeMutant(verdicts)}\n    Stryker: ${stryker}. Redbar: ${redbar}.`;
}

function textAt(source: string, { start, end }: Reported["location"]): string {
  const lines = source.split(/\r\n?|\n/).slice(start.line - 1, end.line);
  lines.push(lines.pop()?.slice(0, end.column - 1) ?? "");
  return lines.join("\n").slice(start.column - 1);
}
