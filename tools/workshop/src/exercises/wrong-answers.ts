import path from "node:path";
import type { Files } from "@redbar/mutation";
import type { WrongAnswer as Described } from "@redbar/testkit/exercise";
import { readFiles } from "../disk/read-files.js";
import { applyEdits } from "./edits.js";
import type { WrongAnswer } from "./exercise.js";
import { isSpec, isWithin, pick } from "./files.js";
import { type Complain, within } from "./problem.js";

interface Layers {
  reference: Files;
  starter: Files;
}

/** Puts a wrong answer together from its layers. `folder` is the exercise's `wrong/`. */
export function wrongAnswerOf(
  { name, dodges, refusedBy, keeps = [], edits = [] }: Described,
  folder: string,
  { reference, starter }: Layers,
  complain: Complain,
): WrongAnswer {
  const kept = keeps.map((place) => {
    const files = pick(starter, (file) => isWithin(place, file));
    if (Object.keys(files).length === 0) complain(".keeps", `The starter has no ${place}.`);
    return files;
  });
  const layers = [Object.assign({}, ...kept) as Files, readFiles(path.join(folder, name), ["src", "spec"])];
  const files = applyEdits(layers.reduce(laidOver, reference), edits, within(".edits", complain));
  return { name, dodges, refusedBy, files };
}

function laidOver(below: Files, layer: Files): Files {
  const replacesSpecs = Object.keys(layer).some(isSpec);
  return { ...pick(below, (file) => !(replacesSpecs && isSpec(file))), ...layer };
}
