import { createRequire } from "node:module";
import type TypeScript from "typescript";

// `import` would first scan all nine megabytes of it for export names.
export const ts = createRequire(import.meta.url)("typescript") as typeof TypeScript;
