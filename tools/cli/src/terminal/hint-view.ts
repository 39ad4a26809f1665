import type { Hint } from "@redbar/workshop";
import { diffView } from "./diff-view.js";
import { markdownView } from "./markdown-view.js";
import { paint } from "./text.js";

export function hintView({ title, text, change }: Hint, number: number, total: number, columns: number): string[] {
  return [
    paint.bold(`Hint ${number} of ${total}: ${title.toLowerCase()}`),
    ...markdownView(text, columns),
    ...(change ? ["", ...diffView(change, columns)] : []),
  ];
}
