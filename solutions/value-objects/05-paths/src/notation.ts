import { InvalidPath } from "./given/invalid-path.js";

const SEPARATOR = "/";
const HERE = ".";
const UP = "..";

/** The normal form of an absolute path. */
export function absolute(text: string): string {
  if (!text.startsWith(SEPARATOR)) throw new InvalidPath(text);
  return SEPARATOR + namesIn(text).join(SEPARATOR);
}

/** The normal form of a relative path. */
export function relative(text: string): string {
  if (text === "" || text.startsWith(SEPARATOR)) throw new InvalidPath(text);
  return namesIn(text).join(SEPARATOR) || HERE;
}

/** The text itself, if it can be the path of a file. */
export function endingInName(text: string): string {
  if (!isName(lastSegmentOf(text))) throw new InvalidPath(text);
  return text;
}

export function lastSegmentOf(text: string): string {
  return text.slice(text.lastIndexOf(SEPARATOR) + 1);
}

function namesIn(text: string): string[] {
  const segments = text.split(SEPARATOR);
  if (segments.includes(UP)) throw new InvalidPath(text);
  return segments.filter(isName);
}

function isName(segment: string): boolean {
  return segment !== "" && segment !== HERE;
}
