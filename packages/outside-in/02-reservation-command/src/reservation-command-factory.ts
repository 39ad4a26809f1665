import type { Fleet } from "./fleet.js";
import type { Command, CommandFactory } from "./given/command.js";
import type { ReservationInProgress } from "./given/reservation-in-progress.js";
import type { ReservationRequest } from "./given/reservation.js";
import type { ReservationIds } from "./reservation-ids.js";

export class ReservationCommandFactory implements CommandFactory {
  constructor(
    private readonly fleet: Fleet,
    private readonly ids: ReservationIds,
  ) {}

  reservationCommand(_request: ReservationRequest, _reservation: ReservationInProgress): Command {
    throw new Error("Not implemented yet");
  }
}
