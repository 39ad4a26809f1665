import path from "node:path";

/** An absolute path as Vite writes it, with forward slashes on every system. */
export function absolutePath(root: string, file: string): string {
  return path.resolve(root, file).replaceAll(path.sep, "/");
}

export function relativePath(root: string, file: string): string {
  return path.relative(root, file).replaceAll(path.sep, "/");
}
