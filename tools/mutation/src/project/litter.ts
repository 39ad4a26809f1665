import { randomUUID } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import type { FileChange } from "../runner/test-process/file-log.js";

/** What is at a path: a file's bytes, a folder, or nothing. */
type Content = Buffer | "folder" | undefined;

/**
 * Leaves the project as the dry run left it. It goes by the runs' own log, and never by comparing folders, so a file
 * that somebody saves meanwhile is safe.
 */
export class Litter {
  /** The first run makes it. */
  readonly log: string = path.join(tmpdir(), `redbar-files-${randomUUID()}`);
  #correct: { contents: Map<string, Content>; at: number } | undefined;

  /** Correct code alone has run so far. */
  rememberCorrectFiles(): void {
    const files = this.#changes().filter(({ kind }) => kind !== "prefix");
    this.#correct = { contents: new Map(files.map(({ path }) => [path, contentOf(path)])), at: Date.now() };
  }

  /** No run may be under way. Returns the paths that could not be put right. */
  clear(): string[] {
    const { contents, at } = this.#correct ?? {};
    const made = contents && at ? this.#changes().flatMap((change) => madeBy(change, at)) : [];
    const wanted = new Map([...made.map((file) => [file, undefined] as const), ...(contents ?? [])]);
    rmSync(this.log, { force: true });
    // A folder comes before what is in it.
    return [...wanted.keys()].sort().filter((file) => !putBack(file, wanted.get(file)));
  }

  #changes(): FileChange[] {
    const lines = String(contentOf(this.log) ?? "")
      .split("\n")
      .slice(0, -1);
    return [...new Set(lines)].map((line) => JSON.parse(line) as FileChange);
  }
}

function madeBy({ kind, path: target }: FileChange, since: number): string[] {
  if (kind !== "prefix") return kind === "made" ? [target] : [];
  const folder = path.dirname(`${target}X`);
  const names = contentOf(folder) === "folder" ? readdirSync(folder) : [];
  return names
    .map((name) => path.join(folder, name))
    .filter((each) => each.startsWith(target) && /^[a-z\d]{6}$/i.test(each.slice(target.length)))
    .filter((each) => contentOf(each) === "folder" && statSync(each).birthtimeMs > since);
}

function contentOf(file: string): Content {
  try {
    return statSync(file).isFile() ? readFileSync(file) : "folder";
  } catch {
    return undefined;
  }
}

function putBack(file: string, content: Content): boolean {
  try {
    const now = content && contentOf(file);
    if (content && (now === content || (Buffer.isBuffer(now) && Buffer.isBuffer(content) && now.equals(content))))
      return true;
    if (!Buffer.isBuffer(now) || !Buffer.isBuffer(content)) rmSync(file, { recursive: true, force: true });
    if (content) mkdirSync(content === "folder" ? file : path.dirname(file), { recursive: true });
    if (Buffer.isBuffer(content)) writeFileSync(file, content);
    return true;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ENOTDIR";
  }
}
