import type { Check, Finding, Verdict } from "@redbar/workshop";
import { termOf } from "../glossary-term.js";
import { commandLine } from "./directions.js";
import { findingLine, findingView } from "./finding-view.js";
import { clip, inert, paint, type Screen, wrap } from "./text.js";

export const marks: Record<Check["status"], string> = {
  passed: paint.green("✓"),
  failed: paint.red("✗"),
  blocked: paint.dim("–"),
};

function checkLine({ name, status, summary }: Check, columns: number): string[] {
  const said = status === "blocked" ? `blocked: ${summary}` : summary;
  return wrap(
    status === "failed" ? inert(said) : paint.dim(inert(said)),
    columns,
    `${marks[status]} ${name.padEnd(10)}`,
  );
}

export function statusOf({ done, checks, stage }: Verdict): string {
  const at = stage && !(done && stage.number === stage.total) ? `stage ${stage.number} of ${stage.total}, ` : "";
  if (done) return at + paint.green("done");
  const failed = checks.find(({ status }) => status === "failed");
  return at + (failed ? `not done: ${paint.red(failed.name)} fails` : "nothing fails, but not every check could run");
}

/** One screen: the first thing to fix, the six checks, and as much of the rest as fits. */
export function verdictView(verdict: Verdict, { columns, rows }: Screen, dir?: string): string[] {
  const [first, ...others] = verdict.checks.flatMap(({ findings }) => findings);
  const title = clip(`${paint.bold(verdict.exercise)}  ${statusOf(verdict)}`, columns);
  const checks = verdict.checks.flatMap((check) => checkLine(check, columns));
  const later = others.length + verdict.advice.length;
  const kept = checks.length + 3 + (later > 0 ? 2 : 0);
  const lines = [
    title,
    "",
    ...(first ? [...findingView(first, { columns, dir, rows: rows - kept }), ""] : []),
    ...checks,
  ];

  let shown = 0;
  const addIfRoom = (more: string[]): boolean => {
    const footer = shown + 1 < later ? 2 : 0;
    if (lines.length + more.length + footer > rows) return false;
    lines.push(...more);
    return ++shown > 0;
  };
  const queued = others.slice(0, verdict.advice.length > 0 ? 2 : 6);
  queued.every((finding, index) =>
    addIfRoom([...(index === 0 ? ["", "After that:"] : []), findingLine(finding, columns)]),
  );
  verdict.advice.every((finding, index) =>
    addIfRoom([...(index === 0 ? ["", adviceTitle] : [""]), ...findingView(finding, { columns, dir })]),
  );
  if (shown < later)
    lines.push("", paint.dim(clip(`${later - shown} more: redbar check ${verdict.exercise} --verbose`, columns)));
  const pointer = glossaryPointer(verdict, columns);
  if (lines.length + pointer.length <= rows) lines.push(...pointer);
  return lines;
}

/** Every finding, whole. */
export function fullVerdictView(verdict: Verdict, { columns }: Screen, dir?: string): string[] {
  const whole = (findings: Finding[]): string[] =>
    findings.flatMap((each) => ["", ...findingView(each, { columns, dir })]);
  return [
    `${paint.bold(verdict.exercise)}  ${statusOf(verdict)}`,
    "",
    ...verdict.checks.flatMap((check) => [
      ...checkLine(check, columns),
      ...whole(check.findings),
      ...(check.findings.length > 0 ? [""] : []),
    ]),
    ...(verdict.advice.length > 0 ? ["", adviceTitle, ...whole(verdict.advice)] : []),
    ...glossaryPointer(verdict, columns),
  ];
}

function glossaryPointer({ checks }: Verdict, columns: number): string[] {
  const [term] = checks.flatMap(({ name, findings }) => findings.slice(0, 1).map((first) => termOf(first, name)));
  return term ? ["", paint.dim(clip(`What this means: ${commandLine(`glossary ${inert(term)}`)}`, columns))] : [];
}

export const adviceTitle = "Advice, which you need not follow:";
