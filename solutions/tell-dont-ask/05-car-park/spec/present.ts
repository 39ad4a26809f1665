import type { Ticket } from "../src/ticket.js";

/** Gives what the ticket tells a checkpoint: prices and problems. */
export function present(ticket: Ticket, { carLeaves = false } = {}) {
  const told: (number | string)[] = [];
  ticket.presentAt({
    accept(cents, onLeaving) {
      told.push(cents);
      if (carLeaves) onLeaving();
    },
    refuse: (problem) => told.push(problem),
  });
  return told;
}
