type Tester = (this: unknown, ...args: unknown[]) => boolean | undefined;

/**
 * A library stays loaded, and with it any equality tester that it added. In Vitest such a tester works only in the
 * spec files that import the library, so here it is disabled in the other runs.
 */
export class LibraryTesters {
  readonly #imported = new Set<string>();

  async load<Library>(id: string, load: () => Promise<Library>): Promise<Library> {
    const { customEqualityTesters: testers } = Reflect.get(globalThis, Symbol.for("$$jest-matchers-object")) as {
      customEqualityTesters: Tester[];
    };
    const known = testers.length;
    const library = await load();
    const imported = this.#imported;
    for (const tester of testers.splice(known)) {
      testers.push(function (...args) {
        return imported.has(id) ? tester.apply(this, args) : undefined;
      });
    }
    return library;
  }

  enable(id: string): void {
    this.#imported.add(id);
  }

  disableAll(): void {
    this.#imported.clear();
  }
}
