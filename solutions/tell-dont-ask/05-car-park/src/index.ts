import { Exit } from "./checkpoints/exit.js";
import { Hall } from "./checkpoints/hall.js";
import type { CarPark } from "./given/car-park.js";
import type { Outside } from "./given/outside.js";
import { RegisteredTickets } from "./registered-tickets.js";
import { Scanners } from "./scanners.js";

export function createCarPark({ register, display, terminal, barrier, clock }: Outside): CarPark {
  return new Scanners(new RegisteredTickets(register, clock), new Hall(display), new Exit(terminal, barrier, display));
}
