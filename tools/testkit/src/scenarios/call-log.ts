import { types } from "node:util";
import { literal } from "./literal.js";

type Callable = (...args: unknown[]) => unknown;

/**
 * Writes down, as lines of code, the calls that a scenario makes and those that its fakes get. The scenario is given
 * proxies, and the code under test the real objects.
 */
export class CallLog {
  readonly lines: string[] = [];
  readonly #names = new Map<object, string>();
  readonly #proxies = new Map<object, object>();
  readonly #targets = new Map<unknown, object>();

  /** The exports of a module, with each call on them, and on what they return, written down. */
  exportsOf<Code>(code: Code): Code {
    const entries = Object.entries(code as object).map(([name, value]) => [name, this.#followed(value, name)]);
    return Object.fromEntries(entries) as Code;
  }

  /** A fake, with each call that it gets written down as a comment. */
  role<Role extends object>(name: string, fake: Role): Role {
    const heard = (callee: string, method: Callable, self: unknown, args: unknown[]): unknown => {
      const followed = args.map((each) => (typeof each === "function" ? this.#followed(each, "callback") : each));
      const call = `//   ${callee}(${this.#list(args)})`;
      const line = this.lines.push(call) - 1;
      const tell = (how: string, value: unknown): void =>
        void (this.lines[line] = `${call} ${how} ${this.show(value)}`);
      try {
        const result = this.real(Reflect.apply(method, self, followed));
        if (types.isPromise(result)) {
          const resolved = (value: unknown): unknown => value === undefined || tell("resolves to", value);
          result.then(resolved, (error: unknown) => tell("rejects with", error));
        } else if (result !== undefined) tell("returns", result);
        return result;
      } catch (error) {
        tell("throws", error);
        throw error;
      }
    };
    const proxy = new Proxy(fake, {
      apply: (target, self, args) => heard(label, target as Callable, self, args),
      get(target, key) {
        const value: unknown = Reflect.get(target, key);
        if (!isMethod(target, key, value)) return value;
        return function (this: unknown, ...args: unknown[]) {
          return heard(`${label}.${String(key)}`, value, this === undefined ? undefined : target, args);
        };
      },
    });
    const label: string = this.#name(proxy, name);
    return proxy;
  }

  quietly<Value>(calls: () => Value): Value {
    const { length } = this.lines;
    const value = calls();
    this.lines.length = length;
    return value;
  }

  show(value: unknown): string {
    return literal(value, { nameOf: (each) => this.#names.get(this.#targets.get(each) ?? each), showsErrors: true });
  }

  /** The value with no proxy in it. */
  real(value: unknown, depth = 0): unknown {
    const isData = (Array.isArray(value) || isPlain(value)) && !this.#targets.has(value) && !this.#names.has(value);
    if (!isData || depth > 3) return this.#targets.get(value) ?? value;
    const entries = Object.entries(value).map(([key, field]) => [key, this.real(field, depth + 1)] as const);
    if (entries.every(([key, field]) => Object.is(field, Reflect.get(value, key)))) return value;
    return Array.isArray(value) ? entries.map(([, field]) => field) : Object.fromEntries(entries);
  }

  #followed(value: unknown, name: string): unknown {
    if (!hasBehaviour(value)) return value;
    const known = this.#proxies.get(value);
    if (known || this.#names.has(value)) return known ?? value;
    const label = this.#name(value, name);
    const proxy = new Proxy(value, {
      construct: (target, args) =>
        this.#call(`new ${label}`, label, args, (real) => Reflect.construct(target as Callable, real)) as object,
      apply: (target, _self, args) => this.#call(label, "result", args, (real) => (target as Callable)(...real)),
      get: (target, key) => {
        const member: unknown = Reflect.get(target, key);
        if (!isMethod(target, key, member)) return member;
        return (...args: unknown[]) =>
          this.#call(`${label}.${String(key)}`, "result", args, (real) => Reflect.apply(member, target, real));
      },
    });
    this.#proxies.set(value, proxy);
    this.#targets.set(proxy, value);
    return proxy;
  }

  #call(callee: string, resultName: string, args: unknown[], perform: (args: unknown[]) => unknown): unknown {
    const call = `${callee}(${this.#list(args)});`;
    const line = this.lines.push(call) - 1;
    const kept = (value: unknown, prefix = ""): unknown => {
      const isNew = hasBehaviour(value) && !this.#names.has(value);
      const followed = this.#followed(
        value,
        resultName.replace(/^./, (first) => first.toLowerCase()),
      );
      if (isNew) this.lines[line] = `const ${this.#names.get(value)} = ${prefix}${call}`;
      return followed;
    };
    const result = perform(args.map((each) => this.real(each)));
    return types.isPromise(result) ? result.then((value) => kept(value, "await ")) : kept(result);
  }

  #name(value: object, wanted: string): string {
    const taken = new Set(this.#names.values());
    let name = wanted;
    for (let number = 2; taken.has(name); number++) name = `${wanted}${number}`;
    this.#names.set(value, name);
    return name;
  }

  #list(args: readonly unknown[]): string {
    return args.map((each) => this.show(each)).join(", ");
  }
}

function isPlain(value: unknown): value is object {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** A proxy may not give another value for a frozen property, so such a method goes unseen. */
function isMethod(owner: object, key: string | symbol, value: unknown): value is Callable {
  if (typeof value !== "function" || typeof key === "symbol" || key === "constructor") return false;
  return Object.getOwnPropertyDescriptor(owner, key)?.writable !== false;
}

/** Tells an object that takes calls from data. */
function hasBehaviour(value: unknown): value is object {
  if (typeof value === "function") return true;
  if (isPlain(value)) return Object.values(value).some((field) => typeof field === "function");
  return Object.prototype.toString.call(value) === "[object Object]";
}
