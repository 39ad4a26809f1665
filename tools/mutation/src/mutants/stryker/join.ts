// `node join.js FILE ENTRY…` writes the entries and all that they import to one CommonJS file.
import { pathToFileURL } from "node:url";
import { rolldown } from "rolldown";
import { keep } from "../../code-cache.js";

const [file = "", ...entries] = process.argv.slice(2);
const input = "\0entries";
const index = [
  ...entries.map((entry, number) => `import * as entry${number} from ${JSON.stringify(entry)};`),
  `export const modules = [${entries.map((_, number) => `entry${number}`).join()}];`,
].join("\n");

const bundle = await rolldown({
  input,
  platform: "node",
  logLevel: "silent",
  // Babel's presets are for config files, and none is read.
  external: /^@babel\/preset-/,
  plugins: [
    {
      name: "entries",
      resolveId: { filter: { id: /^\0entries$/ }, handler: () => input },
      load: { filter: { id: /^\0entries$/ }, handler: () => index },
      // Stryker reads a schema from beside its own code.
      transform: {
        filter: { code: "import.meta.url" },
        handler: (code, id) => code.replaceAll("import.meta.url", () => JSON.stringify(pathToFileURL(id).href)),
      },
    },
  ],
});
const { output } = await bundle.generate({ format: "cjs", codeSplitting: false, comments: false });
keep(file, output[0].code);
