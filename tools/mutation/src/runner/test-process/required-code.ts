import Module, { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";

interface CommonJsModule {
  filename?: string;
  require(id: string): unknown;
  _compile(code: string, file: string, ...rest: unknown[]): unknown;
}

interface RequireHooks {
  /** The code to evaluate in place of the file's, if it is under test. */
  replacement(file: string, module: object, format: unknown): string | undefined;
  requires(id: string): void;
}

const { cache } = createRequire(import.meta.url);

/** A project's own files that are loaded by `require`, which Node serves from disk without asking Vitest. */
export class RequiredCode {
  readonly #loaded = new Set<string>();

  constructor(hooks: RequireHooks) {
    const prototype = Module.prototype as unknown as CommonJsModule;
    const { _compile: compile, require } = prototype;
    const loaded = this.#loaded;
    prototype._compile = function (code, file, ...rest) {
      if (!isLibrary(file)) loaded.add(file);
      const replacement = hooks.replacement(slashed(file), this, rest[0]);
      return compile.call(this, replacement ?? code, file, ...rest);
    };
    prototype.require = function (id) {
      if (!isLibrary(this.filename ?? "")) hooks.requires(id);
      return require.call(this, id);
    };
  }

  forget(): void {
    for (const file of this.#loaded) delete cache[file];
    this.#loaded.clear();
  }
}

/** The files that Node has loaded as ES modules by itself. No version can be served in their place. */
export async function modulesLoadedByNode(): Promise<string[]> {
  const session = new (await import("node:inspector")).Session();
  const files: string[] = [];
  session.connect();
  session.on("Debugger.scriptParsed", ({ params }) => {
    if (params.isModule && params.url.startsWith("file:")) files.push(slashed(fileURLToPath(params.url)));
  });
  session.post("Debugger.enable");
  session.disconnect();
  return files;
}

const isLibrary = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file);
const slashed = (file: string): string => file.replaceAll(path.sep, "/");
