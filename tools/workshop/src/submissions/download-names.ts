import type { Sender } from "../roster/sender.js";
import { archiveEnding } from "./listing.js";

/** What the name of a file or folder at the top of a download says. */
export interface DownloadName {
  sender: Sender;
  /** The name that the participant gave the file. Empty for a folder that is the submission itself. */
  own: string;
}

/** `Ann Lee_1201_assignsubmission_file`, then the file's own name if the download has no folders. */
const moodle = /^(?<label>.+?)(?:_(?<number>\d+))?_assignsubmission_[a-z]+(?:_(?<own>.*))?$/;
/** `leeann_LATE_501_9001_work.zip`, with the person's number and the file's. Anonymous marking has `anon_Xy12z`. */
const canvas =
  /^(?:(?<label>[^\s.]*?)_)??(?:(?<late>LATE|late)_)?(?<number>\d+|anon_[A-Za-z0-9]+)_(?:(?<file>\d+)_(?<own>.+)|(?:text|link)\.html)$/;

/** Reads the names together, since only together do they tell Canvas's from the likes of `lab_1_2030_ann`. */
export function readDownloadNames(names: readonly string[]): DownloadName[] {
  const isCanvas = fitCanvas(names.filter((name) => !moodle.test(name)));
  return names.map((name) => fromMoodle(name) ?? (isCanvas ? fromCanvas(name) : undefined) ?? fromPlain(name));
}

function fromMoodle(name: string): DownloadName | undefined {
  const { label, number, own = "" } = moodle.exec(name)?.groups ?? {};
  if (label === undefined) return undefined;
  const folder = number ? `${label}_${number}` : label;
  return { sender: { folder, label, account: number ? { system: "Moodle", number } : undefined }, own };
}

function fromCanvas(name: string): DownloadName | undefined {
  const { label, late, number, own = name } = canvas.exec(name)?.groups ?? {};
  if (number === undefined) return undefined;
  const isLate = late !== undefined || label === "LATE";
  const person = label === "LATE" ? undefined : label;
  const account = { system: "Canvas", number } as const;
  return { sender: { folder: person ? `${person}_${number}` : number, label: person ?? "", account, isLate }, own };
}

function fromPlain(name: string): DownloadName {
  const folder = name.replace(archiveEnding, "").replace(/\.ts$/, "");
  return { sender: { folder, label: folder }, own: folder === name ? "" : name };
}

/** In Canvas a person's number has one name, and a file's number has one file, which may lie unpacked beside it. */
function fitCanvas(names: readonly string[]): boolean {
  const parts = names.map((name) => canvas.exec(name)?.groups).filter((groups) => groups !== undefined);
  const meanings = new Map<string, string>();
  const isNewOrSame = (key: string, meaning: string): boolean =>
    (meanings.get(key) ?? meanings.set(key, meaning).get(key)) === meaning;
  return parts.every(
    ({ label = "", number, file, own = "" }) =>
      isNewOrSame(`person ${number}`, label) &&
      (file === undefined || isNewOrSame(`file ${file}`, `${number} ${own.replace(archiveEnding, "")}`)),
  );
}
