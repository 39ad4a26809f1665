// Runs before `pnpm pack`. It is no part of the build, or a change to one exercise would rebuild and retest everything.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { checkoutCatalogue, loadCurriculum } from "@redbar/workshop";
import { packCurriculum } from "@redbar/workshop/distribution";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const folder = "tools/workshop/curriculum";
const files = packCurriculum(folder, await loadCurriculum(checkoutCatalogue(".")));

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
for (const [file, content] of Object.entries(files)) writeFileSync(file, content);
