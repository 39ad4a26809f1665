import path from "node:path";
import { CannotRun, mutateProject, type OperatorSet, type ProjectResult, workersFor } from "@redbar/mutation";
import type { ExitStatus } from "../../exit-status.js";
import { screen } from "../../terminal/text.js";
import { knownReporters } from "./flags.js";
import { inProjectFolder } from "./in-project-folder.js";
import { Progress } from "./progress.js";
import { reportToGitHub, writeReports } from "./reporters.js";
import { statusOf, summaryView } from "./summary-view.js";
import { survivorsView } from "./survivors-view.js";

export interface MutateFlags {
  operators: OperatorSet;
  mutate?: string[];
  since?: string;
  incremental?: boolean;
  concurrency?: string;
  reporters?: string[];
  shard?: string;
  github?: boolean;
  isolate?: boolean;
  json?: boolean;
}

export async function mutateCommand(dir: string, flags: MutateFlags): Promise<ExitStatus> {
  const { operators, mutate, since, incremental, isolate, json, github } = flags;
  const [here, root] = [process.cwd(), path.resolve(dir)];
  const workers = flags.concurrency === undefined ? undefined : workersIn(flags.concurrency);
  const shard =
    flags.shard === undefined ? undefined : (await import("@redbar/workshop/grading")).parseShard(flags.shard);
  const reportersIn = (config: ProjectResult["config"]): string[] => flags.reporters ?? config.reporters;
  const progress = new Progress();

  return inProjectFolder(root, async ({ signal, print }) => {
    const publish = async (result: ProjectResult): Promise<void> => {
      const { report, config } = result;
      const reporters = reportersIn(config);
      const { columns } = screen();
      const lines = [
        ...(reporters.includes("clear-text") && !json ? survivorsView(report, columns, path.relative(here, root)) : []),
        ...summaryView(result, columns),
      ];
      if (json) await print([JSON.stringify(report)]);
      const say = async (said: string[]): Promise<unknown> =>
        said.length > 0 && (json ? process.stderr.write(`${said.join("\n")}\n`) : print(said));
      await say(lines);
      if (github) await say(reportToGitHub(result, root));

      // Last, so that the verdicts are not lost where the project can't be written to.
      const ifAsked = (reporter: string, file: string): string[] =>
        reporters.includes(reporter) ? [path.resolve(root, file)] : [];
      const shardFile = shard ? [path.join(root, `reports/mutation/shard-${shard.index}-of-${shard.count}.json`)] : [];
      const written = writeReports(report, path.basename(root), {
        html: ifAsked("html", config.htmlFile),
        json: [...ifAsked("json", config.jsonFile), ...shardFile],
      });
      if (!json) await say(written.map((file) => `Report: ${path.relative(here, file)}`));
    };

    let soFar: ProjectResult | undefined;
    const result = await mutateProject(root, {
      ...{ operators, mutate, since, incremental, shard, workers, isolate, signal },
      onConfig: (config) => {
        progress.follow(reportersIn(config));
        const unknown = reportersIn(config).filter((name) => !knownReporters.includes(name));
        if (unknown.length > 0) progress.note(`These reporters in ${config.file} are ignored: ${unknown.join(", ")}.`);
      },
      onNote: (note) => progress.note(note),
      onProgress: (state) => progress.show(state),
      onStopped: (partial) => (soFar = partial),
    })
      .finally(() => progress.end())
      .catch((error: unknown) => soFar ?? Promise.reject(error));
    await publish(result);
    return statusOf(result);
  });
}

function workersIn(concurrency: string): number {
  const workers = workersFor(concurrency.trim());
  if (workers) return workers;
  throw new CannotRun(
    `--concurrency is "${concurrency}". Give a number from 1 to 999, or a share of the cores such as 50%.`,
  );
}
