import { register } from "node:module";
import { pathToFileURL } from "node:url";
import { absolutePath } from "../paths.js";
import type { Version } from "../run.js";
import { RequiredCode } from "../test-process/required-code.js";

/** Node runs these on a thread of their own, for each `import`. */
const hooks = `
  let texts;
  export const initialize = (data) => void (texts = data);
  export async function load(url, context, next) {
    const [loaded, text] = [await next(url, context), texts[url.replace(/[?#].*/s, "")]];
    return text !== undefined && loaded.format.startsWith("module") ? { ...loaded, source: text } : loaded;
  }`;

/** Gives the version's texts to a `require`, and to a library's `import`, neither of which asks Vitest. */
export function serveToNode({ root, files, subject = [] }: Version): void {
  const texts = subject.map((file) => [absolutePath(root, file), files[file]] as const);
  const byPath = new Map(texts);
  new RequiredCode({ replacement: (file) => byPath.get(file), requires: () => {} });
  const data = Object.fromEntries(texts.map(([file, text]) => [pathToFileURL(file).href, text]));
  register(`data:text/javascript,${encodeURIComponent(hooks)}`, { data });
}
