// `node bundle.js ENTRY…` joins the modules in this package's dist/ into a few files. Node takes about a millisecond
// to find and load each, and a check would load some three hundred. What package.json exports stays where it is, and
// so does each ENTRY: a file of dist/ that is started by its path.
import { copyFileSync, readdirSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { transformSync } from "oxc-transform";
import { rolldown } from "rolldown";

const dist = path.resolve("dist");
const inDist = (file) => path.relative(dist, file).replaceAll(path.sep, "/");
const exported = Object.values(JSON.parse(readFileSync("package.json", "utf8")).exports).flatMap(
  (target) => target.default ?? [],
);
const entries = [...exported.map(inDist), ...process.argv.slice(2)];
const wayToDist = "<way to dist>";

/** A library that is joined in too. This one is a hundred modules, of which little is used. */
const inlined = { entry: "zod/mini", library: "zod" };

/** Each module goes on taking itself to be where it was, so the paths that it builds from there still hold. */
const keepPlaces = {
  name: "keep-places",
  transform: {
    filter: { code: "import.meta.url" },
    handler(code, file) {
      const url = `new URL("${wayToDist}/${inDist(file)}", import.meta.url).href`;
      return transformSync(file, code, { define: { "import.meta.url": url } }).code;
    },
  },
  renderChunk: (code, { fileName }) =>
    code.replaceAll(wayToDist, path.posix.relative(path.posix.dirname(fileName), ".") || "."),
};

const bundle = await rolldown({
  input: Object.fromEntries(entries.map((entry) => [entry.replace(/\.js$/, ""), path.join(dist, entry)])),
  platform: "node",
  external: (id) => !id.startsWith(".") && !path.isAbsolute(id) && id !== inlined.entry,
  preserveEntrySignatures: "strict",
  plugins: [keepPlaces],
});
const modules = readdirSync(dist, { recursive: true }).filter((file) => file.endsWith(".js"));
const { output } = await bundle.write({ dir: dist, chunkFileNames: "chunks/[name].js" });
const library = path.join("node_modules", inlined.library);
if (output.some(({ moduleIds = [] }) => moduleIds.some((id) => id.includes(library))))
  copyFileSync(path.join(library, "LICENSE"), path.join(dist, `LICENSE-${inlined.library}.txt`));
const written = new Set(output.map(({ fileName }) => path.normalize(fileName)));
for (const file of modules) if (!written.has(file)) rmSync(path.join(dist, file));
