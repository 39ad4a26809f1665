import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { checkoutCatalogue, loadCurriculum } from "@redbar/workshop";
import { readGrades } from "@redbar/workshop/grading";
import { expect, it } from "vitest";
import { checkout, redbarBin } from "../src/checkout.js";
import { generatedClass } from "../src/projects/generated-class.js";
import { inScratchProject } from "../src/projects/scratch-project.js";
import { fromCanvas, fromMoodle, studentsOf } from "../src/projects/untidy-class.js";

const size = Number(process.env.REDBAR_CLASS_SIZE ?? 3);
const names = (process.env.REDBAR_CLASS_EXERCISES ?? "data-dispatch").split(",");
const { exercises } = await loadCurriculum(checkoutCatalogue(checkout), names);

const graded = (files, ...args) =>
  inScratchProject(files, async (cwd) => {
    execFileSync(process.execPath, [redbarBin, "grade", ...args, "--timeout", "600", "--out", "out"], { cwd });
    const gradebook = args.length > 1 && readFileSync(path.join(cwd, "out/gradebook.csv"), "utf8");
    return { ...readGrades(path.join(cwd, "out")), gradebook };
  });
const marksOf = ({ score, exercises }) => [
  score,
  exercises.map(({ score, checks }) => [score, checks.map(({ summary }) => summary)]),
];
const clean = await graded(generatedClass(size, exercises), "submissions");
const inCleanFolder = ({ submission }) => clean.participants.find(({ id }) => id === `participant-${submission}`);

it.each([
  ["Moodle", fromMoodle, /,(?=,20\.00,Yes)/],
  ["Canvas", fromCanvas, /,$/],
])(
  "should give an untidy class from %s the marks of the same work in clean folders",
  async (_, download, gradeCell) => {
    const files = download(size, exercises);

    const { participants, gradebook } = await graded(files, "download.zip", "--roster", "roster.csv");

    const students = studentsOf(size);
    const byNumber = ({ number }) => participants.find(({ account }) => account.number === String(number));
    expect(participants).toHaveLength(students.length);
    expect(students.map(byNumber).map(marksOf)).toEqual(students.map(inCleanFolder).map(marksOf));
    expect(new Set(participants.map(({ score }) => score)).size).toBeGreaterThan(1);
    const filled = (row) => {
      const student = students.find(({ number }) => row.includes(`s${number}`));
      return student ? row.replace(gradeCell, `,${(inCleanFolder(student).score / 5).toFixed(2)}`) : row;
    };
    expect(gradebook.split("\n")).toEqual(files["roster.csv"].split("\n").map(filled));
  },
);
