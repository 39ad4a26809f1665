interface Watched {
  object: object;
  /** Which of its properties are put back. */
  covers: (key: PropertyKey) => boolean;
  prototype: object | null;
  extensible: boolean;
  keys: PropertyKey[];
  descriptors: PropertyDescriptor[];
  keyCount: number;
}

// Taken before any spec runs, and used with plain loops: a spec may have replaced everything else.
const { ownKeys, getOwnPropertyDescriptor, defineProperty, deleteProperty } = Reflect;
const { getPrototypeOf, setPrototypeOf, isExtensible } = Reflect;
const { is } = Object;

/** Objects that outlive a run, such as `globalThis` and `expect`, and how they looked before any spec ran. */
export class SharedState {
  readonly #watched: Watched[] = [];
  readonly #known = new WeakSet<object>();

  /** Unless it `isStrict`, a new property that can't be deleted may stay, as `undefined`. Specs add `matchMedia` so. */
  constructor(private readonly isStrict = true) {}

  watch(object: unknown, covers: Watched["covers"] = () => true): void {
    if (Object(object) !== object || this.#known.has(object as object)) return;
    this.#known.add(object as object);
    this.#watched.push(look(object as object, covers));
  }

  /** A library is loaded only once, so what it sets up while loading must stay. */
  async keepingChanges<T>(load: () => Promise<T>): Promise<T> {
    const before = this.#watched.map(({ object, covers }) => look(object, covers));
    try {
      return await load();
    } finally {
      before.forEach((was, index) => adopt(this.#watched[index] as Watched, was));
    }
  }

  /** `stuck` when something can't be put back, so that only a new process is safe. */
  restore(): "untouched" | "restored" | "stuck" {
    const touched: Watched[] = [];
    for (let index = 0; index < this.#watched.length; index++) {
      const watched = this.#watched[index] as Watched;
      if (!isUntouched(watched)) touched[touched.length] = watched;
    }
    let stuck = false;
    for (let index = 0; index < touched.length; index++)
      stuck = !putBack(touched[index] as Watched, this.isStrict) || stuck;
    return stuck ? "stuck" : touched.length > 0 ? "restored" : "untouched";
  }
}

function look(object: object, covers: Watched["covers"]): Watched {
  const all = ownKeys(object);
  const keys = all.filter(covers);
  const descriptors = keys.map((key) => getOwnPropertyDescriptor(object, key) ?? {});
  const [prototype, extensible] = [getPrototypeOf(object), isExtensible(object)];
  return { object, covers, prototype, extensible, keys, descriptors, keyCount: all.length };
}

function isUntouched({ object, prototype, extensible, keys, descriptors, keyCount }: Watched): boolean {
  if (ownKeys(object).length !== keyCount) return false;
  for (let index = 0; index < keys.length; index++)
    if (!same(descriptors[index], getOwnPropertyDescriptor(object, keys[index] as PropertyKey))) return false;
  return getPrototypeOf(object) === prototype && isExtensible(object) === extensible;
}

function putBack(watched: Watched, isStrict: boolean): boolean {
  const { object, covers, keys, descriptors } = watched;
  let done = setPrototypeOf(object, watched.prototype) && isExtensible(object) === watched.extensible;
  const known = { __proto__: null } as unknown as Record<PropertyKey, true>;
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as PropertyKey;
    known[key] = true;
    if (!same(descriptors[index], getOwnPropertyDescriptor(object, key)))
      done = defineProperty(object, key, descriptors[index] as PropertyDescriptor) && done;
  }
  const now = ownKeys(object);
  for (let index = 0; index < now.length; index++) {
    const key = now[index] as PropertyKey;
    // Node's `fetch` pins its connection pool under a symbol when it is first used, which harms nobody.
    if (known[key] || !covers(key) || deleteProperty(object, key) || typeof key === "symbol") continue;
    if (isStrict || !defineProperty(object, key, { value: undefined })) done = false;
    else {
      keys[keys.length] = key;
      descriptors[descriptors.length] = getOwnPropertyDescriptor(object, key) as PropertyDescriptor;
    }
  }
  watched.keyCount = ownKeys(object).length;
  return done;
}

/** Makes what has changed since `was` part of the baseline, and nothing that a spec changed before. */
function adopt(baseline: Watched, was: Watched): void {
  if (isUntouched(was)) return;
  const byKey = ({ keys, descriptors }: Watched): Map<PropertyKey, PropertyDescriptor | undefined> =>
    new Map(keys.map((key, index) => [key, descriptors[index]]));
  const [kept, before, now] = [byKey(baseline), byKey(was), byKey(look(was.object, was.covers))];
  for (const key of before.keys()) if (!now.has(key)) kept.delete(key);
  for (const [key, descriptor] of now) if (!same(descriptor, before.get(key))) kept.set(key, descriptor);
  Object.assign(baseline, { keys: [...kept.keys()], descriptors: [...kept.values()], keyCount: -1 });
}

function same(a: PropertyDescriptor | undefined, b: PropertyDescriptor | undefined): boolean {
  return a !== undefined && b !== undefined && is(a.value, b.value) && a.get === b.get && a.writable === b.writable;
}
