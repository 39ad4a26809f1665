import vm from "node:vm";

/**
 * Vitest compiles a module into a function each time it evaluates it. Calling the function of last time does the same,
 * and keeps what V8 has learnt about the code inside, which would otherwise start every run unoptimised.
 */
export class CompiledModules {
  readonly #latest = new Map<string, { code: string; compiled: unknown }>();

  /** Steps into the one compilation that `evaluate` begins with. The module's own code finds `vm` as it was. */
  reusedIn<T>(file: string, evaluate: () => T): T {
    const compile = vm.runInThisContext;
    const reuse: typeof compile = (code, options) => {
      vm.runInThisContext = compile;
      if (this.#latest.get(file)?.code !== code) this.#latest.set(file, { code, compiled: compile(code, options) });
      return this.#latest.get(file)?.compiled;
    };
    vm.runInThisContext = reuse;
    try {
      return evaluate();
    } finally {
      if (vm.runInThisContext === reuse) vm.runInThisContext = compile;
    }
  }
}
