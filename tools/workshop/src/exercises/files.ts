import type { Files } from "@redbar/mutation";

export const contractFile = "src/index.ts";

export const isSource = (file: string): boolean => file.startsWith("src/");
export const isSpec = (file: string): boolean => /^spec\/.*\.(spec|test)\.ts$/.test(file);
export const isTypesSpec = (file: string): boolean => file.endsWith(".types.spec.ts");
export const isTypeScript = (file: string): boolean => file.endsWith(".ts");
/** Code that the exercise hands out. It is never mutated, and design rules skip it. */
export const isGiven = (file: string): boolean => file.startsWith("src/given/");

/** Whether a file is the place, or is in it. The place is a path such as `spec` or `src/old/`. */
export const isWithin = (place: string, file: string): boolean => `${file}/`.startsWith(place.replace(/\/?$/, "/"));

export function pick(files: Files, wanted: (file: string) => boolean): Files {
  return Object.fromEntries(Object.entries(files).filter(([file]) => wanted(file)));
}

export function mapTexts(files: Files, rewrite: (text: string, file: string) => string): Files {
  return Object.fromEntries(Object.entries(files).map(([file, text]) => [file, rewrite(text, file)]));
}

export const sourceOf = (files: Files): Files => pick(files, isSource);
export const mutableOf = (files: Files): Files =>
  pick(files, (file) => isSource(file) && isTypeScript(file) && !isGiven(file));
export const specOf = (files: Files): Files => pick(files, (file) => file.startsWith("spec/"));

export function movedTo(folder: string, files: Files): Files {
  return Object.fromEntries(Object.entries(files).map(([file, text]) => [`${folder}/${file}`, text]));
}

export function sameFiles(one: Files, other: Files): boolean {
  return Object.keys({ ...one, ...other }).every((file) => one[file] === other[file]);
}
