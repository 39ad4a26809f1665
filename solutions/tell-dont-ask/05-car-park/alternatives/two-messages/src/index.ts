import { exitWith } from "./exit.js";
import type { CarPark } from "./given/car-park.js";
import type { Outside } from "./given/outside.js";
import { ticketWith } from "./tickets.js";

export function createCarPark({ register, display, terminal, barrier, clock }: Outside): CarPark {
  const site = { register, display, clock, letOut: exitWith(terminal, barrier, display) };
  return {
    showPrice: (code) => ticketWith(code, site).showPrice(),
    leave: (code) => ticketWith(code, site).leave(),
  };
}
