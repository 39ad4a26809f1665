import { createHash } from "node:crypto";
import path from "node:path";
import { absolutePath } from "./paths.js";
import type { Version } from "./run.js";

/** A version as a worker knows it: for each absolute path, a key that changes whenever its code would. */
export interface Manifest {
  keys: Record<string, string>;
  subject: string[];
  /** The texts of the subject's plain JavaScript files, since a `require` can't wait for the host. */
  scripts: Record<string, string>;
}

const manifests = new WeakMap<Version, Manifest>();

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
