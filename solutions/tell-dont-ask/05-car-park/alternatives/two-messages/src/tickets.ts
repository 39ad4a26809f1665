import type { Clock, Display } from "./given/devices.js";
import type { Entry, Register } from "./given/register.js";

export interface Ticket {
  showPrice(): void;
  leave(): void;
}

/** Lets the car out for a price, and then runs `done`. */
export type LetOut = (cents: number, done: () => void) => void;

export interface Site {
  register: Register;
  display: Display;
  clock: Clock;
  letOut: LetOut;
}

export function ticketWith(code: string, site: Site): Ticket {
  const entry = site.register.lookUp(code);
  if (!entry) return refused("unknown", site);
  if (entry.kind === "season") return seasonPass(code, entry, site);
  return hourlyTicket(code, entry, site);
}

function hourlyTicket(code: string, entry: Entry, site: Site): Ticket {
  const stay = site.clock.now().getTime() - entry.time.getTime();
  const parking = stay > 900_000 ? Math.ceil(stay / 3_600_000) * 200 : 0;
  return priced(parking + electricity(entry), () => site.register.remove(code), site);
}

function seasonPass(code: string, entry: Entry, site: Site): Ticket {
  if (entry.time <= site.clock.now()) return refused("expired", site);
  return priced(electricity(entry), () => site.register.resetMeter(code), site);
}

function electricity(entry: Entry): number {
  return entry.kwh * 40;
}

function priced(cents: number, done: () => void, { display, letOut }: Site): Ticket {
  return { showPrice: () => display.showPrice(cents), leave: () => letOut(cents, done) };
}

function refused(problem: "unknown" | "expired", { display }: Site): Ticket {
  const refuse = (): void => display.showProblem(problem);
  return { showPrice: refuse, leave: refuse };
}
