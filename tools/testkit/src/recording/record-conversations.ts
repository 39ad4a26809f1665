import { AsyncLocalStorage } from "node:async_hooks";
import { appendFileSync } from "node:fs";
import path from "node:path";
import { afterAll, aroundEach } from "vitest";
import type { TestRecord } from "./conversation.js";
import { observer } from "./observer.js";
import { shownMessage } from "./shown.js";
import { TestRecorder } from "./test-recorder.js";
import { watchMatchers } from "./watch-matchers.js";
import { SpyWatcher } from "./watch-spies.js";

/**
 * Called before a spec file's own imports, it adds a `TestRecord` to the file `log`, as a line of JSON, for each test
 * of that spec. `root` is the folder that holds `spec/`.
 */
export function recordConversations({ root, log }: { root: string; log: string }): void {
  // Tests may run at once. A call from a server that an earlier hook started belongs to none, so the latest gets it.
  const running = new AsyncLocalStorage<TestRecorder>();
  let latest = new TestRecorder(root);
  const recorder = (): TestRecorder => running.getStore() ?? latest;

  const spies = new SpyWatcher((...call) => recorder().hear(...call));
  const stops = [spies.watchVitest(), watchMatchers((compared) => (recorder().mismatch = compared))];
  observer.methodMocked = (spy) => spies.watch(spy);
  observer.conversationFailed = (lines) => {
    recorder().mismatch = lines.map(({ mark, message }) => ({
      ...shownMessage(message.method.name, message.args),
      mark,
    }));
  };

  aroundEach(async (runTest, { task }) => {
    const own = (latest = new TestRecorder(root));
    await running.run(own, runTest);
    const file = path.relative(root, task.file.filepath).replaceAll(path.sep, "/");
    const position = task.id.slice(task.file.id.length + 1).replaceAll("_", ".");
    appendFileSync(log, `${JSON.stringify({ file, position, ...own.finish() } satisfies TestRecord)}\n`);
  });

  afterAll(() => {
    for (const stop of stops) stop();
    observer.methodMocked = observer.conversationFailed = undefined;
    running.disable();
  });
}
