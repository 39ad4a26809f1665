import { findWorkplace, loadCurriculum, stageCount } from "@redbar/workshop";
import { type ExitStatus, exitStatus } from "../../exit-status.js";
import { warnOfDamage } from "../../participant.js";
import { looks } from "../../terminal/state-view.js";
import { paint, print, printJson } from "../../terminal/text.js";

export async function list({ json }: { json?: boolean }): Promise<ExitStatus> {
  const workplace = await findWorkplace(process.cwd());
  const folder = workplace.existingFolder();
  const curriculum = await loadCurriculum(workplace.catalogue);
  const exercises = curriculum.exercises.map((exercise) => {
    const { name, topic, kind, path } = exercise;
    const state = folder?.progress.stateOf(exercise, folder.read(exercise)) ?? "untouched";
    const stage = folder?.stagesOf(exercise).current ?? 1;
    return { name, topic, kind, path, stages: stageCount(exercise), stage, done: state === "done", state };
  });

  if (json) printJson({ schema: "redbar/list/v1", exercises });
  else {
    const width = Math.max(...exercises.map(({ name }) => name.length)) + 2;
    const linesOf = (topic: string): string[] =>
      exercises
        .filter((exercise) => exercise.topic === topic)
        .map(({ name, kind, state, stage, stages }) =>
          `  ${looks[state][0]} ${name.padEnd(width)}${paint.dim(kind.padEnd(10))}${looks[state][1]}${stages > 1 && state === "started" ? `, stage ${stage} of ${stages}` : ""}`.trimEnd(),
        );
    print([
      ...curriculum.topics.flatMap(({ name }) => [paint.bold(name), ...linesOf(name)]),
      "",
      `${exercises.filter(({ done }) => done).length} of ${exercises.length} done. Open any of them with: redbar start NAME`,
    ]);
  }
  if (folder) warnOfDamage(folder);
  return exitStatus.allIsWell;
}
