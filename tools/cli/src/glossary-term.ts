import type { CheckName, Finding } from "@redbar/workshop";

/** What to look up in the glossary to understand a finding. */
export function termOf({ code, fault, mutant }: Finding, check?: CheckName): string | undefined {
  if (code) return code;
  if (fault !== undefined) return "fault";
  if (mutant !== undefined) return "mutant";
  return check === "fair" ? "fair" : undefined;
}
