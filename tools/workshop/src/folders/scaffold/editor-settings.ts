import type { Files } from "@redbar/mutation";
import { asJson } from "../json.js";

export const tsconfig: object = {
  compilerOptions: {
    target: "es2023",
    lib: ["es2023"],
    module: "esnext",
    moduleResolution: "bundler",
    types: ["node"],
    strict: true,
    skipLibCheck: true,
    noEmit: true,
  },
  include: ["packages/*/*/src", "packages/*/*/spec"],
};

const eslintConfig = `import { editorConfig } from "@redbar/workshop/eslint";

// Shows in your editor what the \`clean\` check finds. Each exercise has rules of its own.
export default await editorConfig(import.meta.url);
`;

const vitestConfig = `import { defineConfig } from "vitest/config";

// For plain \`vitest\` and your debugger. Redbar's checks do not read this file.
export default defineConfig({
  test: { include: ["**/spec/**/*.{spec,test}.ts"], exclude: ["**/node_modules/**", "**/.redbar/**"] },
});
`;

/** What makes types, lint findings, plain Vitest and a debugger work. `libraries` is the path to `node_modules`. */
export function editorSettings(libraries: string): Files {
  const debugging = {
    type: "node",
    request: "launch",
    name: "Debug the specs of the open file",
    program: `\${workspaceFolder}/${libraries}/vitest/vitest.mjs`,
    args: ["related", "${relativeFile}", "--run", "--no-file-parallelism", "--test-timeout=0"],
    cwd: "${workspaceFolder}",
    autoAttachChildProcesses: true,
    skipFiles: ["<node_internals>/**", "**/node_modules/**"],
    smartStep: true,
    console: "integratedTerminal",
  };
  return {
    "tsconfig.json": asJson(tsconfig),
    "eslint.config.js": eslintConfig,
    "vitest.config.js": vitestConfig,
    ".vscode/launch.json": asJson({
      version: "0.2.0",
      configurations: [debugging],
    }),
    ".vscode/settings.json": asJson({
      "typescript.tsdk": `${libraries}/typescript/lib`,
      "search.exclude": { ".redbar": true },
    }),
    ".vscode/extensions.json": asJson({ recommendations: ["dbaeumer.vscode-eslint", "vitest.explorer"] }),
  };
}
