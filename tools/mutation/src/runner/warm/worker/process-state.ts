import { isBuiltin, syncBuiltinESMExports } from "node:module";
import { SharedState } from "./shared-state.js";

type Listener = (...args: unknown[]) => void;

const types = [Object, Array, Function, String, Number, BigInt, Promise, Error, Date, RegExp, Map, Set, WeakMap];
/** Vitest's matchers and runner use these, whether or not a spec imports them. */
const modulesInUse = ["node:fs", "node:util", "node:timers"];
/** Node ends a process that reads its `title` in a Windows console that has none. */
const isPublic = (key: PropertyKey): boolean => typeof key === "string" && !key.startsWith("_") && key !== "title";
const nodeGlobals = Object.getOwnPropertyNames(globalThis);
const [cwd, chdir] = [process.cwd.bind(process), process.chdir.bind(process)];

/** Everything in the process that a spec can change and the next one would see. */
export class ProcessState {
  readonly #shared: SharedState;
  readonly #unwatchedGlobals = new Set(nodeGlobals);
  readonly #searched = new Map<string, string>();
  readonly #modules = new SharedState();
  readonly #folder = cwd();
  readonly #listeners = new Set(processListeners().map(([, listener]) => listener));

  constructor(ofVitest: readonly object[], isStrict: boolean) {
    this.#shared = new SharedState(isStrict);
    const prototypes = [...types.map((type) => type.prototype as object), Object.getPrototypeOf([].values()) as object];
    for (const object of [
      globalThis,
      process.env,
      process.argv,
      console,
      Math,
      Intl,
      JSON,
      Reflect,
      performance,
      ...ofVitest,
    ])
      this.#shared.watch(object);
    for (const object of [...types, ...prototypes]) this.#shared.watch(object);
    this.#shared.watch(process, isPublic);
    for (const name of modulesInUse) this.watchModule(name);
  }

  /** A built-in module is one object for the whole process, and specs do patch it. */
  watchModule(name: string): void {
    // Not `require`: the worker hooks that, and the hook calls this.
    if (isBuiltin(name)) this.#modules.watch(process.getBuiltinModule(name), isPublic);
  }

  watch(objects: readonly unknown[]): void {
    for (const object of objects) this.#shared.watch(object);
  }

  /** Comparing every built-in after each run would take longer than the run, so the rarer ones wait until code names them. */
  watchGlobalsIn(file: string, code: string): void {
    if (this.#searched.get(file) === code) return;
    this.#searched.set(file, code);
    for (const name of code.split("//# sourceMappingURL=", 1)[0]?.match(/\b([A-Z]\w+|crypto|navigator)\b/g) ?? []) {
      if (!this.#unwatchedGlobals.delete(name)) continue;
      const value = Object(Reflect.get(globalThis, name)) as Record<string, unknown>;
      // A namespace such as `Intl` holds classes of its own.
      const inside = typeof value === "object" ? Object.getOwnPropertyNames(value) : [];
      this.watchExports([value, ...inside.filter((key) => /^[A-Z]/.test(key)).map((key) => value[key])]);
    }
  }

  watchExports(library: object): void {
    for (const value of Object.values(library)) {
      this.#shared.watch(value);
      if (typeof value === "function") this.#shared.watch(value.prototype);
    }
  }

  async keepingChanges<T>(load: () => Promise<T>): Promise<T> {
    const before = new Set(processListeners().map(([, listener]) => listener));
    try {
      return await this.#shared.keepingChanges(() => this.#modules.keepingChanges(load));
    } finally {
      for (const [, listener] of processListeners()) if (!before.has(listener)) this.#listeners.add(listener);
    }
  }

  /** False when something can't be put back. */
  restore(): boolean {
    if (this.#shared.restore() === "stuck") return false;
    const modules = this.#modules.restore();
    if (modules === "stuck") return false;
    if (modules === "restored") syncBuiltinESMExports();
    for (const [event, listener] of processListeners())
      if (!this.#listeners.has(listener)) process.off(event, listener);
    if (cwd() !== this.#folder) chdir(this.#folder);
    // Without its listener, Vitest would miss every unhandled error from now on.
    return process.listenerCount("unhandledRejection") > 0 && process.listenerCount("uncaughtException") > 0;
  }
}

function processListeners(): [string | symbol, Listener][] {
  const emitter: NodeJS.EventEmitter = process;
  return emitter
    .eventNames()
    .flatMap((event) => emitter.listeners(event).map((each): [string | symbol, Listener] => [event, each as Listener]));
}
