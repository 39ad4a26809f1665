import path from "node:path";
import type { TestProject } from "vitest/node";

/** `maybe`: it loads code in a way that its imports don't show. */
export type Relation = "imports" | "maybe" | "none";

interface Module {
  imports: string[];
  hidesImports: boolean;
  namesTests?: boolean;
}

/** In Vite's output: `require`, an `import()` of a computed name, a mock, a path of its own, or another process. */
const hiddenImport =
  /\b(require|createRequire|__dirname|child_process|worker_threads)\b|dynamic_import__\((?!["'][^"']*["']\))|import_meta__\.(url|dirname|filename)|\.(mock|doMock|importActual|importMock)\(/;

/** Follows the imports of one project's specs, as `vitest related` does, without running them. */
export class ImportGraph {
  readonly #modules = new Map<string, Promise<Module>>();

  /** `targets` are absolute paths. Vite is never asked for them, so it keeps no text of theirs. */
  constructor(
    private readonly project: TestProject,
    private readonly targets: ReadonlySet<string>,
  ) {}

  async relationOf(spec: string): Promise<Relation> {
    const ids = new Set([spec, ...this.project.config.setupFiles]);
    let isUnsure = false;
    for (const id of ids) {
      if (this.#isTarget(id)) return "imports";
      const module = this.#modules.get(id) ?? this.#read(id);
      this.#modules.set(id, module);
      const { imports, hidesImports, namesTests } = await module;
      if (imports.some((each) => this.#isTarget(each))) return "imports";
      // A spec file that seems empty is run, so that its owner hears of it.
      isUnsure ||= hidesImports || (id === spec && !namesTests);
      for (const each of imports) ids.add(each);
    }
    return isUnsure ? "maybe" : "none";
  }

  #isTarget(id: string): boolean {
    return this.targets.has(id.replace(/[?#].*/s, ""));
  }

  async #read(id: string): Promise<Module> {
    const { vite } = this.project;
    try {
      const { code = "", deps = [], dynamicDeps = [] } = (await vite.transformRequest(id, { ssr: true })) ?? {};
      const resolved = await Promise.all(
        [...deps, ...dynamicDeps].map((url) => vite.pluginContainer.resolveId(unwrapped(url), id, { ssr: true })),
      );
      const isOwn = (each: string): boolean =>
        this.#isTarget(each) || (!each.includes("/node_modules/") && (path.isAbsolute(each) || each.startsWith("\0")));
      const bare = code.replace(/^\s*(\/\/.*|\/\*[^]*?\*\/)/gm, "");
      return {
        imports: resolved.flatMap((each) => each?.id ?? []).filter(isOwn),
        hidesImports: hiddenImport.test(bare),
        namesTests: /\b(it|test)[.()]/.test(bare),
      };
    } catch {
      return { imports: [], hidesImports: true };
    }
  }
}

function unwrapped(url: string): string {
  return url.replace(/^\/@id\//, "").replace("__x00__", "\0");
}
