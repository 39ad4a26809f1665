import { decodeText } from "../disk/decode-text.js";
import { limits } from "../sandbox/limits.js";
import { importsOf } from "../exercises/imports.js";
import type { StoredFile } from "./listing.js";

/** A file that may be part of an answer. */
export class WorkFile {
  /** Where it lies in the submission. */
  readonly path: string;
  readonly size: number;
  #text?: string;
  #imports?: string[];

  constructor(private readonly stored: StoredFile) {
    // Some systems take no `.ts` uploads, so people add `.txt`.
    this.path = stored.path.replace(/\.ts\.txt$/i, ".ts");
    this.size = stored.size;
  }

  /** Empty for a file that is too large to grade. */
  get text(): string {
    return (this.#text ??= this.size > limits.fileBytes ? "" : decodeText(this.stored.read()));
  }

  /** Enough of them to tell where the file belongs. */
  get imports(): string[] {
    return (this.#imports ??= [...new Set(importsOf(this.text))].slice(0, 30));
  }
}

const testFolder = /^(specs?|tests?|__tests__)$/i;
export const isTestFolder = (name: string): boolean => testFolder.test(name);
export const isCode = (path: string): boolean => /(?<!\.d|\.config)\.ts$/.test(path);
export const specEnding: RegExp = /[._-](spec|test)s?\.ts$/i;

/** Screenshots, reports and the like are no part of an answer, wherever they lie. */
export function isAttachment({ path, size }: StoredFile): boolean {
  if (/\.([cm]?[jt]sx?|json|snap|ts\.txt)$/i.test(path)) return false;
  const document = /\.(png|jpe?g|gif|webp|heic|bmp|tiff?|mov|mp4|pdf|docx?|odt|rtf|pptx?|xlsx?|md|log|map)$/i;
  return size > limits.fileBytes || document.test(path);
}
