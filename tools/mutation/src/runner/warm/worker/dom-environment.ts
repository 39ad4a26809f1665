import type { ProcessState } from "./process-state.js";
import type { VitestRuntime } from "./runtime.js";

/** The little that we use of the DOM. */
interface Target {
  addEventListener(...args: unknown[]): void;
  removeEventListener(...args: unknown[]): void;
}

interface Element extends Target {
  innerHTML: string;
  localName: string;
  children: Iterable<Element>;
  getAttributeNames(): string[];
  removeAttribute(name: string): void;
  remove(): void;
}

interface Window extends Target {
  document?: Target & { documentElement: Element; head: Element; body: Element; cookie: string };
  navigator: object;
  location: { href: string };
  history: { replaceState(state: null, title: string, url: string): void };
  localStorage?: { clear(): void };
  sessionStorage?: { clear(): void };
  requestAnimationFrame?(callback: unknown): number;
  cancelAnimationFrame(id: number): void;
}

const window = globalThis as unknown as Window;
const nodeGlobals = Object.getOwnPropertyDescriptors(globalThis);
const types = ["EventTarget", "Node", "Element", "HTMLElement", "Document", "Storage"];

/**
 * An environment such as jsdom. Each run gets a new window, unless a library has looked at the document as it loaded:
 * Testing Library's `screen` and Vue's renderer hold on to theirs. From then on that window is kept, and cleared.
 */
export class DomEnvironment {
  #isKept = false;
  #clear: (() => void) | undefined;
  /** What undoes each listener and animation frame of this run. */
  #undo: (() => void)[] = [];

  constructor(
    private readonly vitest: VitestRuntime,
    private readonly state: ProcessState,
    private readonly setUpOnce: (work: () => Promise<void>) => Promise<void>,
  ) {}

  async enter(): Promise<void> {
    if (this.#isKept) return;
    await this.setUpOnce(async () => {
      await this.vitest.enterEnvironment();
      this.#clear = window.document && this.#track(window.document);
    });
  }

  /** False if the window is kept and a spec has left it in a state that can't be cleared. */
  async leave(): Promise<boolean> {
    const undo = this.#undo.splice(0);
    if (!this.#isKept) return this.setUpOnce(() => this.vitest.leaveEnvironment()).then(() => true);
    try {
      for (const each of undo) each();
      this.#clear?.();
      return true;
    } catch {
      return false;
    }
  }

  async whileLibraryLoads<T>(load: () => Promise<T>): Promise<T> {
    const { document } = window;
    const descriptor = Object.getOwnPropertyDescriptor(window, "document");
    if (!document || !descriptor?.configurable) return load();
    Object.defineProperty(window, "document", { get: () => ((this.#isKept = true), document) });
    const ofTheRun = this.#undo.length;
    try {
      return await load();
    } finally {
      Object.defineProperty(window, "document", descriptor);
      // A library adds its own listeners only once.
      this.#undo.splice(ofTheRun);
      const prototypes = types.map(
        (name) => (Reflect.get(window, name) as { prototype: object } | undefined)?.prototype,
      );
      if (this.#isKept) this.state.watch([document, document.body, window.navigator, ...prototypes]);
    }
  }

  /** Returns what puts the window back as it is now. */
  #track(document: NonNullable<Window["document"]>): () => void {
    const { documentElement: html, head, body } = document;
    for (const target of [window, document, html, body]) this.#trackListeners(target);
    const { requestAnimationFrame: request, cancelAnimationFrame: cancel } = window;
    window.requestAnimationFrame &&= (callback) => {
      const id = request?.call(window, callback) ?? 0;
      this.#undo.push(() => cancel.call(window, id));
      return id;
    };
    // Vitest keeps the window's values behind accessors, where a search for changed globals does not see them.
    const values = Object.entries(Object.getOwnPropertyDescriptors(globalThis))
      .filter(([name, { set }]) => set && set !== nodeGlobals[name]?.set)
      .flatMap(([name]) => steadyValue(name));
    const [markup, url, inHead] = [body.innerHTML, window.location.href, [...head.children]];
    const attributes = [html, body].map((element) => [element, element.getAttributeNames()] as const);

    return () => {
      for (const [name, value] of values)
        if (!Object.is(Reflect.get(window, name), value)) Reflect.set(window, name, value);
      body.innerHTML = markup;
      // A styling library remembers which rules it has inserted.
      for (const child of [...head.children])
        if (child.localName !== "style" && !inHead.includes(child)) child.remove();
      for (const [element, names] of attributes)
        for (const name of element.getAttributeNames()) if (!names.includes(name)) element.removeAttribute(name);
      for (const cookie of document.cookie.split(";").filter(Boolean)) document.cookie = `${cookie}; max-age=0`;
      for (const storage of [window.localStorage, window.sessionStorage]) storage?.clear?.();
      window.history.replaceState(null, "", url);
    };
  }

  #trackListeners(target: Target): void {
    const { addEventListener: add, removeEventListener: remove } = target;
    const value = (...args: unknown[]): void => {
      this.#undo.push(() => remove.apply(target, args));
      add.apply(target, args);
    };
    Object.defineProperty(target, "addEventListener", { value, configurable: true, writable: true });
  }
}

/** Nothing for a getter that makes a new object each time, or that throws, as storage does without a URL. */
function steadyValue(name: string): [name: string, value: unknown][] {
  try {
    const value: unknown = Reflect.get(window, name);
    return Object.is(value, Reflect.get(window, name)) ? [[name, value]] : [];
  } catch {
    return [];
  }
}
