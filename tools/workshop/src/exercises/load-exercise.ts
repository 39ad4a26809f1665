import path from "node:path";
import type { Files } from "@redbar/mutation";
import type { Exercise as Description } from "@redbar/testkit/exercise";
import { foldersIn, readFiles } from "../disk/read-files.js";
import { loadOpenExercise } from "../stages/load-open-exercise.js";
import { parseBrief } from "./brief.js";
import type { Entry } from "./catalogue.js";
import { parseDescription } from "./description.js";
import { applyEdits } from "./edits.js";
import { type Alternative, type Answers, type Brief, type Exercise, type Fault, solutionPath } from "./exercise.js";
import { contractFile, pick, sourceOf } from "./files.js";
import { BrokenExercise, type Complain, type Problem, within } from "./problem.js";
import { wrongAnswerOf } from "./wrong-answers.js";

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
  const folder = path.join(root, answersPath);
  const { kind, hints, design = {}, smells = [], alternatives, wrong = [] } = description;
  for (const [field, listed] of Object.entries({ alternatives, wrong }))
    for (const stray of foldersIn(path.join(folder, field)).filter((each) => !listed.some(({ name }) => name === each)))
      complain(field, `The folder ${field}/${stray} is not listed. List it, or delete it.`);

  const shared = {
    ...entry,
    kind,
    brief,
    hints,
    starter: pick(starter, (each) => each !== "exercise.ts"),
    design,
    smells,
  };
  const exercise =
    description.kind === "design"
      ? loadOpenExercise(root, shared, description, problems)
      : { ...shared, answers: answersOf(description, folder, { brief, starter, solution }, complain) };
  if (problems.length > 0) throw new BrokenExercise(entry.name, problems);
  return exercise;
}

function answersOf(
  description: Description,
  folder: string,
  { brief, starter, solution }: { brief: Brief; starter: Files; solution: Files },
  complain: Complain,
): Answers {
  const { excused = [], smellAlsoFails = [], wrong = [], mustUse } = description;
  const reference = pick(solution, (each) => each.includes("/"));
  return {
    solution: reference,
    debrief: solution["README.md"] ?? "",
    faults: faultsOf(description, brief, sourceOf(solution), complain),
    alternatives: alternativesOf(description, path.join(folder, "alternatives"), sourceOf(solution), complain),
    excused,
    smellAlsoFails,
    scenarios: readFiles(folder, ["scenarios.ts", "scenarios"]),
    wrong: wrong.map((each, index) =>
      wrongAnswerOf(each, path.join(folder, "wrong"), { reference, starter }, within(`wrong[${index}]`, complain)),
    ),
    mustUse,
  };
}

function faultsOf({ faults }: Description, { rules }: Brief, source: Files, complain: Complain): Fault[] {
  return faults.map(({ story, rule, hint, edits, typesOnly = false }, index) => {
    if (!rules.some(({ number }) => number === rule))
      complain(`faults[${index}].rule`, `The brief has no rule ${rule}. Cite one from 1 to ${rules.length}.`);
    const edited = applyEdits(source, edits, within(`faults[${index}].edits`, complain));
    return { story, rule, hint, typesOnly, changed: pick(edited, (file) => edited[file] !== source[file]) };
  });
}

function alternativesOf(description: Description, folder: string, source: Files, complain: Complain): Alternative[] {
  return description.alternatives.map(({ name, differs, edits = [] }, index) => {
    const overlay = Object.entries(readFiles(folder, [name])).map(([file, text]) => [
      `src/${file.slice(name.length + 1)}`,
      text,
    ]);
    const overlaid = { ...source, ...(Object.fromEntries(overlay) as Files) };
    const edited = applyEdits(overlaid, edits, within(`alternatives[${index}].edits`, complain));
    return { name, differs, changed: pick(edited, (file) => edited[file] !== source[file]) };
  });
}
