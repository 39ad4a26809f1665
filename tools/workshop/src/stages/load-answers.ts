import path from "node:path";
import type { Files } from "@redbar/mutation";
import type { OpenExercise, OpenWrongAnswer, OtherDesign } from "@redbar/testkit/exercise";
import { readFiles, readText } from "../disk/read-files.js";
import type { Answers, Stage } from "../exercises/exercise.js";
import { contractFile, isSpec, isWithin, pick, sourceOf, specOf } from "../exercises/files.js";
import { type Complain, within } from "../exercises/problem.js";
import { wrongAnswerOf } from "../exercises/wrong-answers.js";
import { stagesOfDesign } from "./earlier-stages.js";
import { givenOf } from "./stages.js";

/** The answers at each stage. `folder` holds them, and `complain` is told of fields of its `exercise.ts`. */
export function loadAnswers(
  folder: string,
  description: OpenExercise,
  exercise: { starter: Files; stages: Stage[] },
  complain: Complain,
): Answers[] {
  const { alternatives, naive, wrong, excused = [] } = description;
  const surroundings = exercise.stages.map(({ brief }, index) => ({
    ruleCount: brief.rules.length,
    supplied: givenOf(exercise, index + 1),
  }));
  const ours = stagesOfDesign(folder, description.earlier ?? {}, surroundings, complain);
  const stagesOf = (place: string, field: string, { earlier = {}, shares = [] }: OtherDesign): Files[] => {
    const withShared = surroundings.map(({ ruleCount, supplied }, index) => {
      const shared = pick(ours[index] ?? {}, (file) => shares.some((each) => isWithin(each, file)));
      return { ruleCount, supplied: { ...supplied, ...shared } };
    });
    const stages = stagesOfDesign(path.join(folder, place), earlier, withShared, within(`${field}.`, complain));
    if (!stages.at(-1)?.[contractFile])
      complain(field, `There is no ${place}/${contractFile}. Write the design there.`);
    return stages;
  };
  const others = alternatives.map((each, index) => ({
    ...each,
    stages: stagesOf(`alternatives/${each.name}`, `alternatives[${index}]`, each),
  }));
  const naiveStages = stagesOf("naive", "naive", naive);
  if (naive.isStarter) naiveStages[0] = codeOf(exercise.starter);

  const debrief = readText(path.join(folder, "README.md")) ?? "";
  const scenarios = readFiles(folder, ["scenarios.ts", "scenarios"]);
  return ours.map((files, index): Answers => {
    const tests = pick(files, (file) => isWithin("acceptance", file));
    const acceptance = Object.fromEntries(
      Object.entries(tests).map(([file, text]) => [file.replace("acceptance", "spec"), text]),
    );
    const naiveFiles = naiveStages[index] ?? {};
    const designs = new Map<string | undefined, Files>([
      [undefined, codeOf(files)],
      ["naive", Object.keys(naiveFiles).some(isSpec) ? naiveFiles : { ...naiveFiles, ...acceptance }],
      ...others.map(({ name, stages }): [string, Files] => [name, stages[index] ?? {}]),
    ]);
    const baseOf = ({ from, edgeTests }: OpenWrongAnswer, field: string): Files => {
      const base = designs.get(from);
      if (!base) complain(`${field}.from`, `There is no design named "${from}". Give "naive" or an alternative.`);
      return edgeTests ? { ...sourceOf(base ?? {}), ...acceptance } : (base ?? {});
    };
    return {
      solution: codeOf(files),
      debrief,
      faults: [],
      alternatives: others.map(({ name, differs }) => {
        const whole = designs.get(name) ?? {};
        return { name, differs, changed: sourceOf(whole), files: whole };
      }),
      excused,
      smellAlsoFails: [],
      scenarios: { ...scenarios, ...pick(tests, (file) => !file.endsWith(".spec.ts")) },
      wrong: wrong.flatMap((each, number) => {
        if (each.stages && !each.stages.includes(index + 1)) return [];
        const field = `wrong[${number}]`;
        const layers = { reference: baseOf(each, field), starter: exercise.starter };
        return wrongAnswerOf(each, path.join(folder, "wrong"), layers, (inner, message) =>
          complain(`${field}${inner}`, `At stage ${index + 1}: ${message}`),
        );
      }),
      acceptance,
      naive: { differs: naive.differs, files: designs.get("naive") ?? {} },
    };
  });
}

function codeOf(files: Files): Files {
  return { ...sourceOf(files), ...specOf(files) };
}
