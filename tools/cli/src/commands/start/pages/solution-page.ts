import type { Answers, Files } from "@redbar/workshop";
import { solutionView } from "../../../terminal/solution-view.js";
import type { Page } from "./page.js";
import { textPage } from "./text-page.js";

/** Their version against the reference. It follows their saves, for those who work their way towards it. */
export function solutionPage(answers: Answers): Page {
  let shown: { files: Files; page: Page } | undefined;
  return {
    title: "Solution",
    outlastsSaves: true,
    content(state, room) {
      const { files } = state.run;
      if (shown?.files !== files)
        shown = { files, page: textPage("Solution", (columns) => solutionView(files, answers, columns)) };
      return shown.page.content(state, room);
    },
  };
}
