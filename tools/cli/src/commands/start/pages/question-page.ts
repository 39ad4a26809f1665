import { paint, wrap } from "../../../terminal/text.js";
import type { Action, Page } from "./page.js";
import { workPage } from "./work-page.js";

/** Only `y` is a yes, so typing into the wrong window does no harm. */
export function questionPage(question: string, consequence: string, onYes: Action): Page {
  return {
    title: "Question",
    keys: "y yes  n no",
    outlastsSaves: true,
    content: (_state, { columns }) => ({
      lines: ["", ...wrap(paint.bold(`${question} (y/n)`), columns, "  "), "", ...wrap(consequence, columns, "  ")],
    }),
    responseTo: (key) => (view) => {
      view.show(workPage);
      if (key === "y") return onYes(view);
    },
  };
}
