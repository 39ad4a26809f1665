import { createHash } from "node:crypto";
import path from "node:path";
import type { Manifest } from "./messages.js";
import type { Version } from "./run.js";

const manifests = new WeakMap<Version, Manifest>();

/** An absolute path as Vite writes it, with forward slashes on every system. */
export function absolutePath(root: string, file: string): string {
  return path.resolve(root, file).replaceAll(path.sep, "/");
}

export function relativePath(root: string, file: string): string {
  return path.relative(root, file).replaceAll(path.sep, "/");
}

export function manifestOf(version: Version): Manifest {
  let manifest = manifests.get(version);
  if (!manifest) {
    // What an import resolves to is written into the importer's code, and depends on which files exist.
    const layout = version.packagesFrom
      ? digest(JSON.stringify([Object.keys(version.files).sort(), version.packagesFrom]))
      : "";
    const subject = new Set(version.subject);
    const keys = Object.entries(version.files).map(([file, text]): [string, string] => [
      absolutePath(version.root, file),
      digest(`${layout}${subject.has(file)}${text}`),
    ]);
    manifest = {
      keys: Object.fromEntries(keys),
      subject: [...subject].map((file) => absolutePath(version.root, file)),
      scripts: Object.fromEntries(
        [...subject]
          .filter((file) => /\.c?js$/.test(file))
          .map((file) => [absolutePath(version.root, file), version.files[file] ?? ""]),
      ),
    };
    manifests.set(version, manifest);
  }
  return manifest;
}

/** The file of a version that a relative import means. */
export function ownFile({ keys }: Manifest, source: string, importer: string): string | undefined {
  const file = absolutePath(path.dirname(importer), source);
  const endings = [".ts", ".js", ".mts", ".mjs", ".json", "/index.ts", "/index.js"];
  const spellings = [file, file.replace(/\.(m?)js$/, ".$1ts"), ...endings.map((ending) => file + ending)];
  return spellings.find((each) => each in keys);
}

function digest(text: string): string {
  return createHash("sha1").update(text).digest("base64");
}
