import type { Fleet } from "./fleet.js";
import type { Command } from "./given/command.js";
import type { ReservationInProgress } from "./given/reservation-in-progress.js";
import type { ReservationRequest } from "./given/reservation.js";

export class ReservationCommand implements Command {
  constructor(
    private readonly fleet: Fleet,
    private readonly request: ReservationRequest,
    private readonly reservationId: string,
    private readonly reservation: ReservationInProgress,
  ) {}

  async execute(): Promise<void> {
    throw new Error("Not implemented yet");
  }
}
