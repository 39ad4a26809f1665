/** Each method that takes a locale, and the place of that argument. */
const methods: [owner: object, names: string[], position: number][] = [
  [Date.prototype, ["toLocaleString", "toLocaleDateString", "toLocaleTimeString"], 0],
  [Number.prototype, ["toLocaleString"], 0],
  [BigInt.prototype, ["toLocaleString"], 0],
  [String.prototype, ["toLocaleLowerCase", "toLocaleUpperCase"], 0],
  [String.prototype, ["localeCompare"], 1],
  [Intl, Object.getOwnPropertyNames(Intl).filter((name) => "supportedLocalesOf" in Reflect.get(Intl, name)), 0],
];

/** Node takes its default locale from the system as it starts, and has no way to set another. This is one. */
export class DefaultLocale {
  /** With none, the system's. */
  current: string | undefined;

  constructor() {
    for (const [owner, names, position] of methods) {
      const withLocale = (args: unknown[]): unknown[] => {
        const asked = args[position] ?? [];
        if (this.current && Array.isArray(asked) && asked.length === 0) args[position] = this.current;
        return args;
      };
      for (const name of names) {
        const replacement = new Proxy(Reflect.get(owner, name) as () => unknown, {
          apply: (method, self, args): unknown => Reflect.apply(method, self, withLocale(args)),
          construct: (type, args, subtype) => Reflect.construct(type, withLocale(args), subtype) as object,
        });
        Reflect.set(owner, name, replacement);
      }
    }
  }
}
