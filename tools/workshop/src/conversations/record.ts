import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import type { Files, Run, TestResult } from "@redbar/mutation";
import type { Conversation, TestRecord } from "@redbar/testkit/recording";
import type { CheckContext } from "../checks/context.js";
import { readText } from "../disk/read-files.js";
import { isSpec, specOf } from "../exercises/files.js";

export interface RecordedTest extends Pick<TestResult, "id" | "titles" | "state"> {
  conversation: Conversation;
}

const setUpFile = "spec/_record-conversations.ts";

/** Runs the specs among `files` once more, and returns what reached the mocks in each test that came to an end. */
export async function record(context: CheckContext, files: Files, changes: Partial<Run> = {}): Promise<RecordedTest[]> {
  const specs = await context.analyse("withSpiesNamed", [specOf(files)]);
  // A run reports too little text to carry the records.
  const folder = mkdtempSync(path.join(tmpdir(), "redbar-calls-"));
  const log = path.join(folder, "calls.jsonl");
  try {
    const version = context.version({ ...files, ...recording(specs, context.submission.root, log) });
    const { tests } = await context.run(version, { allowOnly: true, givesWay: true, ...changes });
    const lines = (readText(log) ?? "").split("\n").slice(0, -1);
    const records = lines.map((line) => JSON.parse(line) as TestRecord);
    const byId = new Map(records.map(({ file, position, ...conversation }) => [`${file}#${position}`, conversation]));
    return tests.flatMap(({ id, titles, state }) => {
      const conversation = byId.get(id);
      if (!conversation) return [];
      return {
        id,
        titles,
        state,
        conversation: { ...conversation, ...(state !== "failed" && { mismatch: undefined }) },
      };
    });
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

function recording(specs: Files, root: string, log: string): Files {
  const setUp = `import { recordConversations } from "@redbar/testkit/recording";
recordConversations(${JSON.stringify({ root, log })});`;
  const withSetUp = Object.entries(specs).map(([file, text]): [string, string] => [
    file,
    isSpec(file) ? `import "./${path.posix.relative(path.posix.dirname(file), setUpFile)}"; ${text}` : text,
  ]);
  return { ...Object.fromEntries(withSetUp), [setUpFile]: setUp };
}
