import type { Fleet } from "./fleet.js";
import type { Command, CommandFactory } from "./given/command.js";
import type { ReservationInProgress } from "./given/reservation-in-progress.js";
import type { ReservationRequest } from "./given/reservation.js";
import { ReservationCommand } from "./reservation-command.js";
import type { ReservationIds } from "./reservation-ids.js";

export class ReservationCommandFactory implements CommandFactory {
  readonly #trains: Fleet;
  readonly #sequence: ReservationIds;

  constructor(fleet: Fleet, ids: ReservationIds) {
    this.#trains = fleet;
    this.#sequence = ids;
  }

  reservationCommand(request: ReservationRequest, reservation: ReservationInProgress): Command {
    return {
      execute: () => new ReservationCommand(this.#trains, { ...request }, this.#sequence.next(), reservation).execute(),
    };
  }
}
