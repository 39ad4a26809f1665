import { seededRandom } from "../../seeded-random.js";

/** Gives a test the same random numbers on every version of the code, so that luck catches nothing. */
export function seedChance(seed: number, test: string): void {
  Math.random = seededRandom(`${seed} ${test}`);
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
