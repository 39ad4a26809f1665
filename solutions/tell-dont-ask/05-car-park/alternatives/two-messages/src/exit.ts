import type { Barrier, Display, Terminal } from "./given/devices.js";
import type { LetOut } from "./tickets.js";

export function exitWith(terminal: Terminal, barrier: Barrier, display: Display): LetOut {
  return (cents, done) => {
    if (cents !== 0 && terminal.charge(cents) !== "paid") return display.showProblem("declined");
    done();
    barrier.open();
  };
}
