import { posix } from "node:path";
import type { Exercise, Files } from "@redbar/workshop";
import { zipSync } from "fflate";
import { workOf } from "./generated-class.js";
import type { Tree } from "./scratch-project.js";

const moved = (files: Tree, to: (file: string) => string): Tree =>
  Object.fromEntries(Object.entries(files).map(([file, content]) => [to(file), content]));
const below = (folder: string, files: Tree): Tree => moved(files, (file) => `${folder}/${file}`);
const edited = (files: Files, edit: (text: string, file: string) => string): Files =>
  Object.fromEntries(Object.entries(files).map(([file, text]) => [file, edit(text, file)]));
const without = (files: Files, isLeftOut: (file: string) => boolean): Files =>
  Object.fromEntries(Object.entries(files).filter(([file]) => !isLeftOut(file)));

/** The ways in which people hand in one exercise. */
const layouts: ((work: Files, exercise: Exercise) => Tree)[] = [
  (work, { path }) => below(path, work),
  (work, { path }) => below(posix.basename(path), work),
  (work, { path }) => below(`Desktop/uni/tdd (final)/${path}`, { ...work, "node_modules/vitest/index.js": "" }),
  (work, { path }) =>
    below(
      path,
      moved(work, (file) => file.replace(/^spec\//, "test/").replace(/\.spec\.ts$/, ".test.ts")),
    ),
  (work, { name }) =>
    below(
      name,
      moved(work, (file) => file.replace(/^(src|spec)\//, "")),
    ),
  // Each file ends in a line of the participant's own, so "changed" is all that differs before that line.
  (work, { path, starter }) =>
    below(
      path,
      without(work, (file) => file.startsWith("src/") && work[file]?.startsWith(starter[file] ?? "\0") === true),
    ),
  (work, { path, starter }) => ({ ...below(path, starter), ...below(`my work/${path}`, work) }),
  (work, { path }) => below(path, { ...work, "src/Screenshot.png": new Uint8Array(400_000) }),
  (work, { path }) =>
    below(
      path,
      edited(work, (text, file) =>
        (file.startsWith("spec/") ? text.replace("../src/index.js", "../src/Index.js") : text).replaceAll("\n", "\r\n"),
      ),
    ),
];

export interface Student {
  first: string;
  last: string;
  /** Their number in Moodle and in Canvas. */
  number: number;
  /** Whose work they get the mark of, as `workOf` counts. */
  submission: number;
  group: string;
}

/** The first two have the same name. Every tenth submission is a pair's, of whom one hands it in. */
export function studentsOf(submissions: number): Student[] {
  const [firsts, lasts] = [
    ["Ann", "Bob", "Zoë", "Łukasz", "Mei"],
    ["Lee", "Dvořák", "O'Neil", "van Dam", "Sato", "Ruiz"],
  ];
  const named = (position: number): Pick<Student, "first" | "last"> => {
    const at = Math.max(0, position - 1);
    return {
      first: firsts[at % firsts.length] ?? "",
      last: lasts[Math.floor(at / firsts.length) % lasts.length] ?? "",
    };
  };
  const senders = Array.from({ length: submissions }, (_, submission) => {
    const group = submission % 10 === 2 ? `Pair ${submission}` : "";
    return { ...named(submission), number: 1201 + submission, submission, group };
  });
  const partners = senders
    .filter(({ group }) => group)
    .map((each) => ({ ...each, first: "Pat", number: each.number + 5000 }));
  return [...senders, ...partners];
}

/** `download.zip` and `roster.csv` as Moodle writes them, for an assignment of 20 points. */
export function fromMoodle(submissions: number, exercises: readonly Exercise[]): Tree {
  const students = studentsOf(submissions);
  const uploads = students.slice(0, submissions).map(({ first, last, number, submission, group }) => {
    const work = untidyWork(submission, exercises);
    const folder = `${group ? `${group}_${submission}` : `${first} ${last}_${number}`}_assignsubmission_file`;
    return below(folder, submission % 4 === 3 ? work : { "work.zip": zipOf(work) });
  });
  const rows = students.map(
    ({ first, last, number, group }) =>
      `"Participant ${number}","${first} ${last}",s${number}@example.org,"Submitted for grading","${group || "Default group"}",,20.00,Yes,-`,
  );
  const header = `Identifier,"Full name","Email address",Status,Group,Grade,"Maximum Grade","Grade can be changed","Last modified (grade)"`;
  return {
    "download.zip": zipOf(Object.assign({}, ...uploads) as Tree),
    "roster.csv": `\uFEFF${[header, ...rows].join("\n")}\n`,
  };
}

/** `download.zip` and `roster.csv` as Canvas writes them, for an assignment of 20 points. */
export function fromCanvas(submissions: number, exercises: readonly Exercise[]): Tree {
  const students = studentsOf(submissions);
  const uploads = students.slice(0, submissions).map(({ first, last, number, submission, group }) => {
    const name = (group || last + first).toLowerCase().replace(/[^\p{L}\d]/gu, "");
    return [
      `${name}${submission % 7 === 1 ? "_LATE" : ""}_${number}_${9000 + submission}_work.zip`,
      zipOf(untidyWork(submission, exercises)),
    ];
  });
  const rows = students.map(
    ({ first, last, number, group }) => `"${last}, ${first}",${number},S${number},s${number},A,${group},7.00,`,
  );
  const header = [
    "Student,ID,SIS User ID,SIS Login ID,Section,Group,Quiz (76),Homework 1 (77)",
    "    Points Possible,,,,,,10.00,20.00",
  ];
  return {
    "download.zip": zipOf(Object.fromEntries(uploads) as Tree),
    "roster.csv": `${[...header, ...rows].join("\n")}\n`,
  };
}

function untidyWork(participant: number, exercises: readonly Exercise[]): Tree {
  const parts = exercises.map((exercise, position) =>
    layouts[(participant + position) % layouts.length]?.(workOf(participant, exercise), exercise),
  );
  return Object.assign({ "__MACOSX/._work": "" }, ...parts) as Tree;
}

function zipOf(tree: Tree): Uint8Array {
  return zipSync(Object.fromEntries(Object.entries(tree).map(([file, content]) => [file, Buffer.from(content)])));
}
