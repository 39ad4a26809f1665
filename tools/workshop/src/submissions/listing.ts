import { litter } from "../disk/read-files.js";

/** A file on disk, or one that has been unpacked into memory. Paths are from the submission, with `/`. */
export interface StoredFile {
  path: string;
  size: number;
  read(): Buffer;
}

export interface Listing<File = StoredFile> {
  files: File[];
  /** What was passed over, and why. */
  notes: string[];
}

/** Neither read nor counted: libraries, hidden folders such as `.git`, and what editors and archivers leave behind. */
export function isIgnored(path: string): boolean {
  return path.split("/").some((name) => litter.test(name) || name === "__MACOSX");
}

export const isZip = (name: string): boolean => /\.zip$/i.test(name);
export const archiveEnding: RegExp = /\.(zip|7z|rar|tgz|tar(\.\w+)?)$/i;

export function linkNote(link: string): string {
  return `${link} links out of the submission, and was not read.`;
}
