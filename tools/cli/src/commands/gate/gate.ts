import { CannotRun, Checker, type Cost, gate, type GateResult, placeOfProblem, type Problem } from "@redbar/workshop";
import { checkoutRoot } from "../../checkout-root.js";
import { type ExitStatus, exitStatus } from "../../exit-status.js";
import { inert, paint, print, printJson, screen, wrap } from "../../terminal/text.js";

export async function gateCommand(names: string[], { json }: { json?: boolean }): Promise<ExitStatus> {
  const { root, withOurs } = await checkoutRoot("gate");
  if (names.length === 0 && withOurs?.byDefault?.length === 0)
    throw new CannotRun(`${root} has no exercises of its own. Begin one with \`redbar new TOPIC/NAME\`.`);
  const checker = new Checker();
  try {
    const report = await gate(checker, root, {
      names,
      catalogue: withOurs,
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

function resultView({ name, sound, problems, faults, mutants, excused, costs }: GateResult): string[] {
  const perRequest = (costs ?? []).flatMap(({ stage, ours, naive }) => [
    paint.dim(`    stage ${stage}  ours:  ${costLine(ours)}`),
    paint.dim(`             naive: ${costLine(naive)}`),
  ]);
  if (!sound) return [`${paint.red("✗")} ${name}`, ...perRequest, ...problems.flatMap(problemView)];
  const size = costs ? `${costs.length + 1} stages` : `${faults} faults`;
  const figures = `${size}, ${mutants} mutants${excused > 0 ? ` (${excused} excused)` : ""}`;
  return [`${paint.green("✓")} ${name.padEnd(26)}${paint.dim(figures)}`, ...perRequest];
}

function costLine({ filesEdited, linesEdited, filesAdded, testsRewritten }: Cost): string {
  return `files edited ${filesEdited}, lines edited ${linesEdited}, files added ${filesAdded}, tests rewritten ${testsRewritten}`;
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
