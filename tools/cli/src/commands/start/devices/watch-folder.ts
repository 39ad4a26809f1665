import { type FSWatcher, readdirSync, watch } from "node:fs";
import path from "node:path";

/** An editor's save can be several writes and renames, which are over within this time. */
const settleMs = 10;
const backstopMs = 1000;
const pollMs = 250;

/**
 * Calls `look` whenever an exercise's `src/` or `spec/` may have changed, until the function returned is called.
 * Events only make it prompt. It also looks on a timer, since WSL, containers and network drives may send none.
 */
export function watchFolder(dir: string, look: () => void, { poll }: { poll: boolean }): () => void {
  let watchers: FSWatcher[] = [];
  let settling: NodeJS.Timeout | undefined;

  // Folders are watched, not files, so a save by rename is seen. They come and go, so each event renews the set.
  const listen = (): void => {
    const stale = watchers;
    watchers = [dir, ...["src", "spec"].flatMap((part) => foldersFrom(path.join(dir, part)))].flatMap((folder) => {
      try {
        return [watch(folder, onEvent).on("error", () => {})];
      } catch {
        return [];
      }
    });
    for (const watcher of stale) watcher.close();
  };
  const onEvent = (): void => {
    clearTimeout(settling);
    settling = setTimeout(() => (listen(), look()), settleMs);
  };

  if (!poll) listen();
  const timer = setInterval(look, poll ? pollMs : backstopMs);
  return () => {
    clearInterval(timer);
    clearTimeout(settling);
    for (const watcher of watchers) watcher.close();
  };
}

function foldersFrom(folder: string): string[] {
  try {
    const inner = readdirSync(folder, { withFileTypes: true }).filter(
      (entry) => entry.isDirectory() && entry.name !== "node_modules",
    );
    return [folder, ...inner.flatMap(({ name }) => foldersFrom(path.join(folder, name)))];
  } catch {
    return [];
  }
}
