import type { Hints } from "@redbar/workshop";
import { hintView } from "../../../terminal/hint-view.js";
import type { Page } from "./page.js";

/** The hints taken so far. Coming back to read one again gives nothing more away. */
export function hintPage(hints: Hints): Page {
  let newest = hints.areNew ? hints.take() : hints.taken.at(-1);
  return {
    title: "Hints",
    get keys() {
      return hints.left > 0 ? "h next hint" : undefined;
    },
    content(_state, { columns }) {
      const { taken, left } = hints;
      const views = taken.map((hint, at) => [...hintView(hint, at + 1, taken.length + left, columns), ""]);
      const at = Math.max(0, newest ? taken.indexOf(newest) : 0);
      const first = views.slice(0, at).flat().length;
      return { lines: views.flat().slice(0, -1), focus: [first, first + (views[at]?.length ?? 0) - 2] };
    },
    responseTo: (key) =>
      key === "h"
        ? ({ loop }) => {
            if (hints.left > 0) newest = hints.take();
            else loop.say("That was the last hint.");
          }
        : undefined,
  };
}
