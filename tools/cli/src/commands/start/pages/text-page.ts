import type { Page } from "./page.js";

/** Something to read. It is laid out once for each width, so that scrolling is quick however long it is. */
export function textPage(title: string, linesFor: (columns: number) => string[]): Page {
  let laidOut: { columns: number; lines: string[] } | undefined;
  return {
    title,
    outlastsSaves: true,
    content(_state, { columns }) {
      if (laidOut?.columns !== columns) laidOut = { columns, lines: linesFor(columns) };
      return { lines: laidOut.lines };
    },
  };
}
