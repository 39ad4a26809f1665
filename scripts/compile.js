// Builds the package in the current folder: src/ to dist/, with declarations. It reads one file at a time and checks no
// types, which makes it far quicker than tsc; `pnpm typecheck` does the checking.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { transformSync } from "oxc-transform";

const options = { target: "es2023", typescript: { onlyRemoveTypeImports: true, declaration: {} } };

rmSync("dist", { recursive: true, force: true });
for (const file of readdirSync("src", { recursive: true }).filter((name) => /(?<!\.d)\.ts$/.test(name))) {
  const source = path.join("src", file);
  const text = readFileSync(source, "utf8");
  const { code, declaration = "", errors } = transformSync(source, text, options);
  for (const { message, labels } of errors) {
    console.error(`${source}:${text.slice(0, labels[0]?.start).split("\n").length}: ${message}`);
    process.exitCode = 1;
  }
  const target = path.join("dist", file.slice(0, -".ts".length));
  mkdirSync(path.dirname(target), { recursive: true });
  writeFileSync(`${target}.js`, code);
  writeFileSync(`${target}.d.ts`, declaration);
}
