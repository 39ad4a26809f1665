import path from "node:path";
import { fileURLToPath } from "node:url";
import { exerciseConfig } from "@redbar/eslint-plugin";
import parser from "@typescript-eslint/parser";
import type { Linter } from "eslint";
import { loadCurriculum } from "../exercises/catalogue.js";
import { findWorkplace } from "./workplace.js";

/** A participant folder's whole ESLint configuration. Give it the `import.meta.url` of `eslint.config.js`. */
export async function editorConfig(configUrl: string): Promise<Linter.Config[]> {
  const root = path.dirname(fileURLToPath(configUrl));
  const { exercises } = await loadCurriculum((await findWorkplace(root)).catalogue);
  return [
    { ignores: [".redbar/", "reports/"] },
    {
      files: ["packages/*/*/{src,spec}/**/*.ts"],
      // The check heeds no `eslint-disable` comment, so neither does the editor.
      linterOptions: { noInlineConfig: true },
      languageOptions: { parser, parserOptions: { projectService: true, tsconfigRootDir: root } },
    },
    ...exercises.flatMap(({ path: dir, design, smells }) => exerciseConfig({ dir, design, smells })),
  ];
}
