// `node bundle.js ENTRY…` joins the modules in this package's dist/ into a few files. Node takes about a millisecond
// to find and load each, and a check would load some three hundred. What package.json exports stays where it is, and
// so does each ENTRY: a file of dist/ that is started by its path.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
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

/** Libraries that are joined in too, with what they import. Little of each is used, and whole they are slow or large. */
const inlined = /^(zod\/mini$|beautiful-mermaid$|highlight\.js\/)/;
const libraryOf = (file) => /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0];
const isExternal = (id, importer = "") =>
  !id.startsWith(".") && !path.isAbsolute(id) && !inlined.test(id) && !libraryOf(importer);

function writeLicence(library) {
  const { name, version, repository } = JSON.parse(readFileSync(path.join(library, "package.json"), "utf8"));
  const file = readdirSync(library).find((each) => /^licen[cs]e/i.test(each));
  const notice = `This package includes parts of ${name} ${version}. Its source is at ${repository.url ?? repository}`;
  const licence = readFileSync(path.join(library, file), "utf8");
  writeFileSync(path.join(dist, `LICENSE-${path.basename(name)}.txt`), `${notice}\n\n${licence}`);
}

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
  external: isExternal,
  preserveEntrySignatures: "strict",
  plugins: [keepPlaces],
});
const modules = readdirSync(dist, { recursive: true }).filter((file) => file.endsWith(".js"));
const { output } = await bundle.write({ dir: dist, chunkFileNames: "chunks/[name].js" });
const libraries = output.flatMap(({ moduleIds = [] }) => moduleIds.flatMap((id) => libraryOf(id) ?? []));
new Set(libraries).forEach(writeLicence);
const written = new Set(output.map(({ fileName }) => path.normalize(fileName)));
for (const file of modules) if (!written.has(file)) rmSync(path.join(dist, file));
