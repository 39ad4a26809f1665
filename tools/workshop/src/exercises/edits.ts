import type { Files } from "@redbar/mutation";
import type { Edit } from "@redbar/testkit/exercise";
import type { Complain } from "./problem.js";

/** Matches the text with any white space where it has some, and with as little text as will do where it has ` … `. */
function loosely(text: string): RegExp {
  const pattern = text.trim().replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
  return new RegExp(pattern.replace(/\s+…\s+/g, "[^]*?").replace(/\s+/g, "\\s+"), "g");
}

/** Applies the edits in turn. One that does not fit is skipped and told to `complain`, with its index and field. */
export function applyEdits(source: Files, edits: readonly Edit[], complain: Complain): Files {
  const files = { ...source };
  edits.forEach((edit, index) => {
    if (edit.file !== undefined && !(edit.file in files))
      return complain(`[${index}].file`, `The reference has no ${edit.file}. Give a path such as src/index.ts.`);
    const places = Object.entries(files)
      .filter(([file]) => file === (edit.file ?? file))
      .flatMap(([file, text]) => [...text.matchAll(loosely(edit.find))].map((match) => ({ file, text, match })));
    const [place] = places;
    if (!place)
      return complain(`[${index}].find`, `The reference's src/ does not hold "${edit.find}". Copy it from the code.`);
    if (places.length > 1) {
      const where = [...new Set(places.map(({ file }) => file))].join(", ");
      return complain(
        `[${index}].find`,
        `"${edit.find}" stands ${places.length} times, in ${where}. Quote more of it, or name its file.`,
      );
    }
    const { file, text, match } = place;
    const [before, after] = [text.slice(0, match.index), text.slice(match.index + match[0].length)];
    files[file] = edit.replace ? before + edit.replace + after : closedUp(before, after);
  });
  return files;
}

/** Edited code is shown to participants, so deleted lines leave no gap. */
function closedUp(before: string, after: string): string {
  if (!/(^|\n) *$/.test(before) || !after.startsWith("\n")) return before + after;
  const [above, below] = [before.replace(/ *$/, ""), after.slice(1)];
  return above.endsWith("\n\n") && /^(\n| *\}|$)/.test(below) ? above.slice(0, -1) + below : above + below;
}
