import { seededRandom } from "../../seeded-random.js";

// Taken before any spec runs, since one may replace them.
const { set, deleteProperty } = Reflect;
const realMath = Math;

/** Gives a test the same random numbers on every version of the code, so that luck catches nothing. */
export function seedChance(seed: number, test: string): void {
  Math.random = seededRandom(`${seed} ${test}`);
}

/** Seeds a whole run, the testkit included. Returns what undoes it, for far less than a search for changes would cost. */
export function seedRun(seed: number, file: string): () => void {
  const { env } = process;
  const [random, before] = [Math.random, env.REDBAR_SEED];
  env.REDBAR_SEED = String(seed);
  seedChance(seed, file);
  return () => {
    set(realMath, "random", random);
    if (before === undefined) deleteProperty(env, "REDBAR_SEED");
    else set(env, "REDBAR_SEED", before);
  };
}

/** Makes it another time of day and year. The change ends with the run, like every change to a global. */
export function shiftClock(milliseconds: number): void {
  const RealDate = Date;
  const now = (): number => RealDate.now() + milliseconds;
  globalThis.Date = new Proxy(RealDate, {
    construct: (target, args, newTarget) =>
      Reflect.construct(target, args.length > 0 ? args : [now()], newTarget) as object,
    get: (target, key) => (key === "now" && !vitestSpies(target.now) ? now : (Reflect.get(target, key) as unknown)),
  });
}

function vitestSpies(method: object): boolean {
  return "mock" in method;
}
