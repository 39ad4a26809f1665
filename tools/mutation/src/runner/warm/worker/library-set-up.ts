import type { LoadedVitest } from "../adapters/adapter.js";

type Tester = (this: unknown, ...args: unknown[]) => boolean | undefined;
type Hook = [kind: string, ...listeners: unknown[]];
type Suite = { on(...hook: Hook): void };

/**
 * In Vitest, a library loads anew for each spec file, and may add hooks, serializers and equality testers to it, as
 * Testing Library does. Here it loads once, so what it added is noted, and added to each later run that imports it.
 */
export class LibrarySetUp {
  readonly #added = new Map<string, { hooks: Hook[]; serializers: unknown[] }>();
  readonly #imported = new Set<string>();

  constructor(private readonly loaded: LoadedVitest) {}

  async record<Library>(id: string, load: () => Promise<Library>): Promise<Library> {
    const { customEqualityTesters: testers } = Reflect.get(globalThis, Symbol.for("$$jest-matchers-object")) as {
      customEqualityTesters: Tester[];
    };
    const [suite, knownSerializers, knownTesters] = [this.#suite(), this.loaded.getSerializers(), testers.length];
    const { on } = suite;
    const hooks: Hook[] = [];
    suite.on = (...hook) => (hooks.push(hook), on(...hook));
    try {
      return await load();
    } finally {
      suite.on = on;
      const serializers = this.loaded.getSerializers().filter((each) => !knownSerializers.includes(each));
      this.#added.set(id, { hooks, serializers: serializers.reverse() });
      // Vitest can't take a tester away again, so it stays, and does nothing in the other runs.
      for (const tester of testers.splice(knownTesters)) testers.push(whileImported(tester, this.#imported, id));
    }
  }

  replay(id: string): void {
    if (this.#imported.has(id)) return;
    this.#imported.add(id);
    const { hooks = [], serializers = [] } = this.#added.get(id) ?? {};
    for (const hook of hooks) this.#suite().on(...hook);
    for (const serializer of serializers) this.loaded.vitest.expect.addSnapshotSerializer(serializer as never);
  }

  endRun(): void {
    this.#imported.clear();
  }

  #suite(): Suite {
    return this.loaded.getCurrentSuite() as Suite;
  }
}

function whileImported(tester: Tester, imported: ReadonlySet<string>, id: string): Tester {
  return function (...args) {
    return imported.has(id) ? tester.apply(this, args) : undefined;
  };
}
