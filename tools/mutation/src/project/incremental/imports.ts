import { isBuiltin } from "node:module";
import path from "node:path";
import type { TestProject } from "vitest/node";

/** All that some modules import, directly or not. */
export interface Imports {
  /** The project's own files, and those of linked packages, as absolute paths. */
  files: string[];
  /** The code of the modules that plugins make up. */
  virtual: string[];
  usesLibraries: boolean;
  usesMocks: boolean;
  /** It may read or run files that no import names. */
  isOpenEnded: boolean;
}

interface Module {
  code: string;
  /** Resolved ids. Undefined if Vite can't read the module. */
  imports?: string[];
}

/** In Vite's output. */
const readsByName =
  /\b(require|createRequire|getBuiltinModule|importActual|importMock|toMatchFileSnapshot|Worker)\b|dynamic_import__\((?!["'][^"']*["']\))/;
const readsFiles = /^(node:)?(fs|child_process|worker_threads|cluster|module|sqlite)(\/|$)/;

/** Follows imports as one Vitest project resolves them, and runs nothing. */
export class ImportReader {
  readonly #modules = new Map<string, Promise<Module>>();

  constructor(private readonly project: TestProject) {}

  async importsOf(entries: readonly string[]): Promise<Imports> {
    const found: Imports = { files: [], virtual: [], usesLibraries: false, usesMocks: false, isOpenEnded: false };
    const ids = new Set(entries);
    for (const id of ids) {
      if (isBuiltin(id)) found.isOpenEnded ||= readsFiles.test(id);
      else if (isLibrary(id)) found.usesLibraries ||= !/^vitest$|\/node_modules\/vitest\//.test(id);
      else {
        const module = this.#modules.get(id) ?? this.#read(id);
        this.#modules.set(id, module);
        const { code, imports } = await module;
        if (path.isAbsolute(id)) found.files.push(path.resolve(id.replace(/\?.*/s, "")));
        else found.virtual.push(code);
        found.isOpenEnded ||= !imports || readsByName.test(code);
        found.usesMocks ||= /\.(mock|doMock)\(/.test(code);
        for (const each of imports ?? []) ids.add(each);
      }
    }
    return found;
  }

  async #read(id: string): Promise<Module> {
    const { vite } = this.project;
    const resolve = async (url: string): Promise<string> => {
      const name = url.replace(/^\/@id\//, "").replace("__x00__", "\0");
      return isBuiltin(name) ? name : ((await vite.pluginContainer.resolveId(name, id, { ssr: true }))?.id ?? name);
    };
    try {
      const { code = "", deps = [], dynamicDeps = [] } = (await vite.transformRequest(id, { ssr: true })) ?? {};
      return { code, imports: await Promise.all([...deps, ...dynamicDeps].map(resolve)) };
    } catch {
      return { code: "" };
    }
  }
}

function isLibrary(id: string): boolean {
  return id.includes("/node_modules/") || !(path.isAbsolute(id) || /^(\0|virtual:)/.test(id));
}
