import { createTar } from "nanotar";
import { compress } from "../compress.js";
import { asJson } from "../json.js";
import type { Contents } from "../layout.js";
import { isOurs, sorted, type Tool } from "./tool.js";

/** Specs, editor and checks must meet one copy of each: two Vitests would not see each other's mocks. */
const shared = ["vitest", "typescript", "eslint"];
export const isShared = (name: string): boolean => isOurs(name) || shared.includes(name);

export const stemOf = ({ manifest }: Tool): string => `${manifest.name.slice(1).replace("/", "-")}-${manifest.version}`;

/**
 * What `npm pack` would make, with the same bytes each time. Our packages ask for each other as peers, which both npm
 * and pnpm find among the tarballs installed beside them; a plain dependency would send pnpm to a registry.
 */
export function tarballOf({ manifest, needs, files }: Tool): Uint8Array {
  const dependencies = sorted(needs, (name) => !isShared(name));
  const peerDependencies = sorted(needs, isShared);
  return packed({ "package.json": asJson({ ...manifest, dependencies, peerDependencies }), ...files });
}

/** The files of a package, as a tarball. */
export function packed(files: Contents): Uint8Array {
  const entries = Object.entries(files).map(([file, content]) => {
    const name = `package/${file}`;
    if (Buffer.byteLength(name) > 100) throw new Error(`${name} is too long a path for a tar header.`);
    return { name, data: Buffer.from(content), attrs: { mode: file.startsWith("bin/") ? "755" : "644", mtime: 0 } };
  });
  const endOfArchive = Buffer.alloc(1024);
  return compress(Buffer.concat([createTar(entries), endOfArchive]));
}
