import path from "node:path";
import type { OpenExercise } from "@redbar/testkit/exercise";
import { foldersIn, readFiles, readText } from "../disk/read-files.js";
import { parseBrief } from "../exercises/brief.js";
import { type Brief, type Exercise, solutionPath, type Stage } from "../exercises/exercise.js";
import { pick } from "../exercises/files.js";
import type { Problem } from "../exercises/problem.js";
import { loadAnswers } from "./load-answers.js";
import { requestFile } from "./stages.js";

/** Adds the stages and their answers to what any exercise has. The author's mistakes are added to `problems`. */
export function loadOpenExercise(
  root: string,
  exercise: Exercise,
  description: OpenExercise,
  problems: Problem[],
): Exercise {
  const folder = path.join(root, solutionPath(exercise));
  const complain = (problem: Problem): void =>
    void problems.push({ ...problem, file: `${solutionPath(exercise)}/${problem.file}` });
  const requests = loadStages(folder, description, exercise, complain);
  const answers = loadAnswers(folder, description, { ...exercise, stages: requests }, (field, message) =>
    complain({ file: "exercise.ts", field, message }),
  );
  const { rules, leftOpen } = (requests.at(-1) ?? exercise).brief;
  return {
    ...exercise,
    brief: { ...exercise.brief, rules, leftOpen },
    answers: answers.at(-1),
    stages: requests.map((stage, index) => ({ ...stage, answers: answers[index] })),
    unitTests: description.unitTests ?? false,
  };
}

/** Every stage, without its answers. Problems name files from `folder`. */
function loadStages(
  folder: string,
  description: OpenExercise,
  { brief, starter }: Exercise,
  complain: (problem: Problem) => void,
): Stage[] {
  const stages: Stage[] = [{ brief, newRules: numbersOf(brief), hints: description.hints, handout: {} }];
  let waiting = pick(readFiles(folder, ["src/given"]), (file) => !(file in starter));
  const last = Math.max(2, foldersIn(path.join(folder, "stages")).length + 1);
  for (let stage = 2, before = brief; stage <= last; stage++) {
    const file = requestFile(stage);
    const text = readText(path.join(folder, file));
    if (text === undefined) {
      complain({ file, message: "It is missing. The change requests are numbered from 2, and there is at least one." });
      break;
    }
    const request = parseBrief(text, (message) => complain({ file, message }), before.rules);
    const hints = description.stages[stage]?.hints ?? [];
    if (hints.length === 0)
      complain({ file: "exercise.ts", field: `stages[${stage}]`, message: "Write one to three hints for this stage." });
    const given = pick(waiting, (each) => isNamedIn(text, each));
    waiting = pick(waiting, (each) => !(each in given));
    before = {
      ...request,
      rules: [...new Map([...before.rules, ...request.rules].map((rule) => [rule.number, rule])).values()],
      leftOpen: [...before.leftOpen, ...request.leftOpen],
    };
    stages.push({ brief: before, newRules: numbersOf(request), hints, handout: { [file]: text, ...given } });
  }
  for (const file of Object.keys(waiting))
    complain({ file, message: "Nobody gets this file. Copy it to the starter, or name it in a change request." });
  return stages;
}

function numbersOf({ rules }: Brief): number[] {
  return rules.map(({ number }) => number);
}

/** By its path, or by that of a folder below `src/given/`. */
function isNamedIn(markdown: string, file: string): boolean {
  const named = markdown.match(/src\/given\/[\w./-]*[\w/]/g) ?? [];
  return named.some((place) => place === file || (place.endsWith("/") && file.startsWith(place)));
}
