type Properties = Map<PropertyKey, PropertyDescriptor>;

const { ownKeys, getOwnPropertyDescriptor, defineProperty, deleteProperty } = Reflect;

/** Objects that outlive a run, such as `globalThis` and `process.env`, and how they looked before any spec ran. */
export class SharedState {
  readonly #baseline: Map<object, Properties>;

  constructor(objects: object[]) {
    this.#baseline = new Map(objects.map((object) => [object, propertiesOf(object)]));
  }

  /** A library is loaded only once, so what it sets up while loading must stay. */
  async keepingChanges<T>(load: () => Promise<T>): Promise<T> {
    const before = [...this.#baseline].map(([object, baseline]) => ({ object, baseline, was: propertiesOf(object) }));
    try {
      return await load();
    } finally {
      for (const { object, baseline, was } of before) {
        for (const [key, now] of propertiesOf(object)) if (!same(now, was.get(key))) baseline.set(key, now);
      }
    }
  }

  restore(): void {
    for (const [object, baseline] of this.#baseline) {
      for (const key of ownKeys(object)) if (!baseline.has(key)) deleteProperty(object, key);
      for (const [key, was] of baseline)
        if (!same(was, getOwnPropertyDescriptor(object, key))) defineProperty(object, key, was);
    }
  }
}

function propertiesOf(object: object): Properties {
  return new Map(ownKeys(object).map((key) => [key, getOwnPropertyDescriptor(object, key) ?? {}]));
}

function same(a: PropertyDescriptor, b: PropertyDescriptor | undefined): boolean {
  return b !== undefined && Object.is(a.value, b.value) && a.get === b.get;
}
