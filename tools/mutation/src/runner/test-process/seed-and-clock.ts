import { seededRandom } from "../../seeded-random.js";
import type { Job } from "../spec-file-runner.js";

/** Gives a test the same random numbers on every version of the code, so that luck catches nothing. */
export function seedChance(seed: number, test: string): void {
  Math.random = seededRandom(`${seed} ${test}`);
}

/** These changes end with the run, like every change to a global. */
export function setConditions({ seed, clockShiftMs, timeZone, spec }: Job): void {
  if (clockShiftMs) shiftClock(clockShiftMs);
  if (timeZone && timeZone !== process.env.TZ) process.env.TZ = timeZone;
  if (seed === undefined) return;
  process.env.REDBAR_SEED = String(seed);
  seedChance(seed, spec.key);
}

/** Makes it another time of day and year. */
function shiftClock(milliseconds: number): void {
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
