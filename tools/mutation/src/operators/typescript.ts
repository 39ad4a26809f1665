import { createRequire } from "node:module";
import type TypeScript from "typescript";

/** An `import` would first have Node search all nine megabytes of the compiler for the names that it exports. */
export const ts = createRequire(import.meta.url)("typescript") as typeof TypeScript;
