import { exitWith } from "../src/exit.js";
import { MemoryRegister } from "../src/given/register.js";
import { ticketWith } from "../src/tickets.js";

/** One entry, whose time is `offset` milliseconds from now. */
export function aSite({ kind = "hourly", offset = 0, kwh = 0, declines = false }) {
  const now = new Date("2030-03-01T12:00Z");
  const events: (string | number)[] = [];
  const note = (event: string | number) => void events.push(event);
  const register = new MemoryRegister({ T1: { kind, time: new Date(now.getTime() + offset), kwh } });
  const display = { showPrice: note, showProblem: note };
  const charge = (cents: number) => {
    note(`charge ${cents}`);
    return declines ? "declined" : "paid";
  };
  const letOut = exitWith({ charge }, { open: () => note("open") }, display);
  const site = { register, display, clock: { now: () => now }, letOut };
  return { ticket: (code = "T1") => ticketWith(code, site), events, entry: () => register.lookUp("T1") };
}
