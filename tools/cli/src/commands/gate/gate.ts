import {
  CannotRun,
  Checker,
  findWorkplace,
  gate,
  type GateResult,
  placeOfProblem,
  type Problem,
} from "@redbar/workshop";
import { type ExitStatus, exitStatus } from "../../exit-status.js";
import { inert, paint, print, printJson, screen, wrap } from "../../terminal/text.js";

export async function gateCommand(names: string[], { json }: { json?: boolean }): Promise<ExitStatus> {
  const { kind, root } = await findWorkplace(process.cwd());
  if (kind !== "checkout")
    throw new CannotRun(
      "The gate runs in the workshop's own checkout, which has packages/ and solutions/. Go there with `cd`.",
    );

  const checker = new Checker();
  try {
    const report = await gate(checker, root, {
      names,
      onResult: json ? undefined : (result) => print(resultView(result)),
    });
    const refusedTopics = report.topics.filter(({ problems }) => problems.length > 0);
    const sound = report.exercises.filter((result) => result.sound).length;
    if (json) printJson(report);
    else
      print([
        ...refusedTopics.flatMap(({ name, problems }) => [
          `${paint.red("✗")} ${name}`,
          ...problems.flatMap(problemView),
        ]),
        `Gate: ${sound} sound, ${report.exercises.length - sound + refusedTopics.length} refused`,
      ]);
    return report.sound ? exitStatus.allIsWell : exitStatus.fallsShort;
  } finally {
    await checker.close();
  }
}

function resultView({ name, sound, problems, faults, mutants, excused }: GateResult): string[] {
  if (!sound) return [`${paint.red("✗")} ${name}`, ...problems.flatMap(problemView)];
  const figures = `${faults} faults, ${mutants} mutants${excused > 0 ? ` (${excused} excused)` : ""}`;
  return [`${paint.green("✓")} ${name.padEnd(26)}${paint.dim(figures)}`];
}

function problemView(problem: Problem): string[] {
  const detail = problem.detail ? inert(problem.detail).split("\n").filter(Boolean).slice(0, 20) : [];
  return [
    `  ${paint.cyan(placeOfProblem(problem))}`,
    ...wrap(inert(problem.message), screen().columns, "    "),
    ...detail.map((line) => `      ${line}`),
    "",
  ];
}
