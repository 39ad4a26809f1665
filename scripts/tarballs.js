// `pnpm tarballs [DIR]` writes the five packages, and the command as one package, to DIR or to tarballs/.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { checkoutCatalogue, loadCurriculum } from "@redbar/workshop";
import { releaseTarballs, standaloneTarball } from "@redbar/workshop/distribution";

const root = fileURLToPath(new URL("..", import.meta.url));
const out = path.resolve(process.argv[2] ?? path.join(root, "tarballs"));
const [cli, curriculum] = [path.join(root, "tools", "cli"), await loadCurriculum(checkoutCatalogue(root))];
const tarballs = { ...releaseTarballs(cli, curriculum), "standalone/redbar.tgz": standaloneTarball(cli, curriculum) };

mkdirSync(path.join(out, "standalone"), { recursive: true });
// They are installed with `*.tgz`, which an earlier version in the default folder would spoil.
if (!process.argv[2])
  for (const name of readdirSync(out)) if (/^redbar-.*\.tgz$/.test(name)) rmSync(path.join(out, name));
for (const [name, content] of Object.entries(tarballs)) {
  writeFileSync(path.join(out, name), content);
  console.log(path.join(out, name));
}
