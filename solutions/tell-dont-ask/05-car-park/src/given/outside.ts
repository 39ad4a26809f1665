import type { Barrier, Clock, Display, Terminal } from "./devices.js";
import type { Register } from "./register.js";

export interface Outside {
  register: Register;
  display: Display;
  terminal: Terminal;
  barrier: Barrier;
  clock: Clock;
}
