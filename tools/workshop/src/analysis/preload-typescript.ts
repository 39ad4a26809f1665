import { createRequire } from "node:module";
import { cacheFor, loadWithBytecode } from "@redbar/mutation/code-cache";

const require = createRequire(import.meta.url);

/** Every later `require` of TypeScript in this thread finds it ready. Returns a function that saves its bytecode. */
export function preloadTypeScript(): () => void {
  const file = require.resolve("typescript");
  return loadWithBytecode(file, cacheFor(file, "typescript")).saveBytecode;
}
