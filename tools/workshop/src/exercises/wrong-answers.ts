import path from "node:path";
import type { Files } from "@redbar/mutation";
import type { Exercise as Description, WrongAnswer as Described } from "@redbar/testkit/exercise";
import { foldersIn, readFiles } from "../disk/read-files.js";
import { applyEdits } from "./edits.js";
import type { WrongAnswer } from "./exercise.js";
import { isSpec, isWithin, pick } from "./files.js";

interface Layers {
  reference: Files;
  starter: Files;
}

/** Puts each wrong answer together from its layers. `folder` is the exercise's `wrong/`. */
export function wrongAnswersOf(
  { wrong = [] }: Pick<Description, "wrong">,
  folder: string,
  layers: Layers,
  complain: (field: string, message: string) => void,
): WrongAnswer[] {
  for (const stray of foldersIn(folder).filter((each) => !wrong.some(({ name }) => name === each)))
    complain("wrong", `The folder wrong/${stray} is not listed. List it, or delete it.`);
  return wrong.map((each, index) =>
    wrongAnswerOf(each, folder, layers, (field, message) => complain(`wrong[${index}]${field}`, message)),
  );
}

export function wrongAnswerOf(
  { name, dodges, refusedBy, keeps = [], edits = [] }: Described,
  folder: string,
  { reference, starter }: Layers,
  complain: (field: string, message: string) => void,
): WrongAnswer {
  const kept = keeps.map((place) => {
    const files = pick(starter, (file) => isWithin(place, file));
    if (Object.keys(files).length === 0) complain(".keeps", `The starter has no ${place}.`);
    return files;
  });
  const layers = [Object.assign({}, ...kept) as Files, readFiles(path.join(folder, name), ["src", "spec"])];
  const files = applyEdits(layers.reduce(laidOver, reference), edits, (field, message) =>
    complain(`.edits${field}`, message),
  );
  return { name, dodges, refusedBy, files };
}

function laidOver(below: Files, layer: Files): Files {
  const replacesSpecs = Object.keys(layer).some(isSpec);
  return { ...pick(below, (file) => !(replacesSpecs && isSpec(file))), ...layer };
}
