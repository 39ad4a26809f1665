import { type Entry, MemoryRegister } from "../src/given/register.js";
import type * as Edge from "../src/index.js";

export const minute = 60_000;
const start = Date.parse("2030-03-01T12:00Z");

export const hourly = (stay: number, kwh = 0): Entry => ({ kind: "hourly", time: new Date(start - stay), kwh });
export const season = (left: number, kwh = 0): Entry => ({ kind: "season", time: new Date(start + left), kwh });

export function openSite({ createCarPark }: typeof Edge, entries: Record<string, Entry>) {
  const events: string[] = [];
  const world = { declines: false, elapsed: 0 };
  const register = new MemoryRegister(entries);
  const carPark = createCarPark({
    register,
    display: {
      showPrice: (cents) => events.push(`price ${cents}`),
      showProblem: (problem) => events.push(problem),
    },
    terminal: {
      charge(cents) {
        events.push(`charge ${cents}`);
        return world.declines ? "declined" : "paid";
      },
    },
    barrier: { open: () => events.push("open") },
    clock: { now: () => new Date(start + world.elapsed) },
  });
  return {
    world,
    register,
    /** Gives what the devices were told. */
    scan(call: "showPrice" | "leave", code: string): string[] {
      carPark[call](code);
      return events.splice(0);
    },
  };
}
