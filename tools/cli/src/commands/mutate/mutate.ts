import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { mutateProject, type OperatorSet, type ProjectResult } from "@redbar/mutation";
import { type ExitStatus, exitStatus } from "../../exit-status.js";
import { mutationPage } from "../../html/mutation-page.js";
import { screen } from "../../terminal/text.js";
import { inProjectFolder } from "./in-project-folder.js";
import { Progress } from "./progress.js";
import { fallsShort, summaryView } from "./summary-view.js";
import { survivorsView } from "./survivors-view.js";

export interface MutateFlags {
  operators: OperatorSet;
  isolate?: boolean;
  json?: boolean;
}

export async function mutateCommand(dir: string, { operators, isolate, json }: MutateFlags): Promise<ExitStatus> {
  const [here, root] = [process.cwd(), path.resolve(dir)];
  const progress = new Progress();
  return inProjectFolder(root, async ({ signal, print }) => {
    const result = await mutateProject(root, {
      operators,
      isolate,
      signal,
      onNote: (note) => progress.note(note),
      onProgress: (state) => progress.show(state),
    }).finally(() => progress.end());

    const page = path.resolve(root, result.config.htmlFile);
    const { columns } = screen();
    const summary = summaryView(result, columns);
    if (json) process.stderr.write(`${summary.join("\n")}\n`);
    await print(
      json
        ? [JSON.stringify(result.report)]
        : [...survivorsView(result.report, columns, path.relative(here, root)), ...summary],
    );

    // Last, so that the verdicts are not lost where the project can't be written to.
    mkdirSync(path.dirname(page), { recursive: true });
    writeFileSync(page, mutationPage(result.report, path.basename(root)));
    if (!json) await print([`Report: ${path.relative(here, page)}`]);
    return statusOf(result);
  });
}

function statusOf(result: ProjectResult): ExitStatus {
  if (result.metrics.metrics.runtimeErrors > 0) return exitStatus.couldNotRun;
  return fallsShort(result) ? exitStatus.fallsShort : exitStatus.allIsWell;
}
