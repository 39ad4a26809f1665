import type { Page } from "./page.js";

/** Something to read, laid out again for each width. */
export function textPage(title: string, linesFor: (columns: number) => string[]): Page {
  return { title, outlastsSaves: true, content: (_scene, { columns }) => ({ lines: linesFor(columns) }) };
}
