import path from "node:path";
import type { Files } from "@redbar/mutation";
import type { Exercise as Description } from "@redbar/testkit/exercise";
import { foldersIn, readFiles, readText } from "../disk/read-files.js";
import { loadOpenExercise } from "../stages/load-open-exercise.js";
import { parseBrief } from "./brief.js";
import type { Entry } from "./catalogue.js";
import { parseDescription } from "./description.js";
import { applyEdits } from "./edits.js";
import { type Alternative, type Brief, type Exercise, type Fault, solutionPath } from "./exercise.js";
import { contractFile, movedTo, pick, sourceOf } from "./files.js";
import { BrokenExercise, type Problem } from "./problem.js";
import { wrongAnswersOf } from "./wrong-answers.js";

type Complain = (field: string, message: string) => void;

/** Reads an exercise's two folders, and reports all of the author's mistakes at once. */
export async function loadExercise(root: string, entry: Entry): Promise<Exercise> {
  const problems: Problem[] = [];
  const read = (folder: string, needed: string[]): Files => {
    const files = readFiles(path.join(root, folder), ["README.md", "exercise.ts", "src", "spec"]);
    for (const file of needed.filter((each) => !(each in files)))
      problems.push({ file: `${folder}/${file}`, message: "It is missing. See docs/authoring.md for what it holds." });
    return files;
  };
  const answersPath = solutionPath(entry);
  const starter = read(entry.path, ["README.md", contractFile]);
  const solution = read(answersPath, ["README.md", "exercise.ts", contractFile]);
  if (problems.length > 0) throw new BrokenExercise(entry.name, problems);

  const file = `${answersPath}/exercise.ts`;
  const brief = parseBrief(starter["README.md"] ?? "", (message) =>
    problems.push({ file: `${entry.path}/README.md`, message }),
  );
  const description = await parseDescription(solution["exercise.ts"] ?? "", (where, message) =>
    problems.push({ file, ...where, message }),
  );
  if (!description) throw new BrokenExercise(entry.name, problems);

  const complain: Complain = (field, message) => problems.push({ file, field, message });
  const { kind, hints, design = {}, smells = [], excused = [] } = description;
  const shared = {
    ...entry,
    kind,
    brief,
    hints,
    starter: pick(starter, (each) => each !== "exercise.ts"),
    design,
    smells,
  };
  if (description.kind === "design") {
    const open = loadOpenExercise(root, shared, description, problems);
    if (problems.length > 0) throw new BrokenExercise(entry.name, problems);
    return open;
  }

  const source = sourceOf(solution);
  const faults = faultsOf(description, brief, source, complain);
  const alternatives = alternativesOf(description, path.join(root, answersPath, "alternatives"), source, complain);
  const reference = pick(solution, (each) => each.includes("/"));
  const wrong = wrongAnswersOf(description, path.join(root, answersPath, "wrong"), { reference, starter }, complain);
  if (problems.length > 0) throw new BrokenExercise(entry.name, problems);

  return {
    ...shared,
    answers: {
      solution: reference,
      debrief: readText(path.join(root, answersPath, "README.md")) ?? "",
      faults,
      alternatives,
      excused,
      smellAlsoFails: description.smellAlsoFails ?? [],
      scenarios: readFiles(path.join(root, answersPath), ["scenarios.ts", "scenarios"]),
      wrong,
      mustUse: description.mustUse,
    },
  };
}

function faultsOf({ faults }: Description, { rules }: Brief, source: Files, complain: Complain): Fault[] {
  return faults.map(({ story, rule, hint, edits, typesOnly = false }, index) => {
    if (!rules.some(({ number }) => number === rule))
      complain(`faults[${index}].rule`, `The brief has no rule ${rule}. Cite one from 1 to ${rules.length}.`);
    const edited = applyEdits(source, edits, (field, message) => complain(`faults[${index}].edits${field}`, message));
    return { story, rule, hint, typesOnly, changed: pick(edited, (file) => edited[file] !== source[file]) };
  });
}

function alternativesOf(description: Description, folder: string, source: Files, complain: Complain): Alternative[] {
  for (const stray of foldersIn(folder).filter((each) => !description.alternatives.some(({ name }) => name === each)))
    complain("alternatives", `The folder alternatives/${stray} is not listed. List it, or delete it.`);
  return description.alternatives.map(({ name, differs, edits = [] }, index) => {
    const overlay = Object.entries(readFiles(folder, [name])).map(([file, text]) => [
      file.slice(name.length + 1),
      text,
    ]);
    const edited = applyEdits(
      { ...source, ...movedTo("src", Object.fromEntries(overlay) as Files) },
      edits,
      (field, message) => complain(`alternatives[${index}].edits${field}`, message),
    );
    return { name, differs, changed: pick(edited, (file) => edited[file] !== source[file]) };
  });
}
