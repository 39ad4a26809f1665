import { existsSync } from "node:fs";
import path from "node:path";
import type { Files } from "@redbar/mutation";
import { pick } from "../exercises/files.js";
import { asJson } from "../folders/json.js";
import { tsconfig } from "../folders/scaffold/editor-settings.js";

/** What a topic needs in an instructor's own repository, which is one package and no workspace. It replaces nothing. */
export function ownRepositoryFiles(root: string, topic: string, order: number): Files {
  const include = ["packages", "solutions"].flatMap((side) => [`${side}/*/*/src`, `${side}/*/*/spec`]);
  const files = {
    [`packages/${topic}/package.json`]: asJson({ private: true, type: "module", redbar: { order }, dependencies: {} }),
    "tsconfig.json": asJson({ ...tsconfig, include: [...include, "solutions/*/*/*.ts"] }),
    ".gitignore": "node_modules/\n/work/\n",
  };
  return pick(files, (file) => !existsSync(path.join(root, file)));
}
