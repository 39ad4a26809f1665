import { moduleRunnerTransformSync, transformSync } from "oxc-transform";
import { switchName } from "../../../../mutants/mutant.js";
import type { Fetched } from "../../module-cache.js";

/** What Vitest's plugins rewrite, and text that could be taken for the imports that are rewritten here. */
const needsVite = /\b(vi|vitest)\s*\.\s*(mock|unmock|hoisted|doMock|doUnmock)\b|^#!|__vite_ssr_import/;
const leftUnresolved = /__vite_ssr_(dynamic_import__|import_meta__(?!\.(url|dirname|filename)\b))/;
const importCall = /^(const __vite_ssr_import_\d+__ = await __vite_ssr_import__\()("(?:[^"\\]|\\.)*")/gm;
const exportGetter =
  /^Object\.defineProperty\(__vite_ssr_exports__, (".*"), \{\n.*\n.*\n\tget\(\) \{\n\t\treturn (.*);\n\t\}\n\}\);/gm;
const switchTest = new RegExp(`\\b${switchName}\\.is\\(("\\w+")\\)`, "g");

/** A TypeScript module as Vite would serve it, or nothing if it takes Vite to tell. */
export function transformWithOxc(
  file: string,
  text: string,
  urlFor: (source: string) => string | undefined,
): Pick<Fetched, "code" | "mappings"> | undefined {
  if (!file.endsWith(".ts") || needsVite.test(text)) return undefined;
  const script = transformSync(file, text, { target: "node18", sourceType: "module", sourcemap: true });
  if (script.errors.length > 0 || Object.keys(script.helpersUsed).length > 0) return undefined;
  const module = moduleRunnerTransformSync(`${file}.mjs`, script.code, { sourcemap: true });
  if (module.errors.length > 0 || leftUnresolved.test(module.code)) return undefined;

  const urls = new Map(module.deps.map((source) => [source, urlFor(source)]));
  if ([...urls.values()].includes(undefined)) return undefined;
  // Every line stays where it is, so that the maps hold.
  const code = module.code
    .replace(
      importCall,
      (_, call: string, source: string) => call + JSON.stringify(urls.get(JSON.parse(source) as string)),
    )
    // A comparison costs far less than a call, and all mutants but one are off.
    .replace(switchTest, `(${switchName}.active === $1 && $&)`)
    // In a cycle of imports, Vite gives `undefined` for an export that has no value yet.
    .replace(exportGetter, "__vite_ssr_exportName__($1, () => { try { return $2 } catch {} });\n\n\n\n\n\n");
  return { code, mappings: [module.map?.mappings ?? "", script.map?.mappings ?? ""] };
}
