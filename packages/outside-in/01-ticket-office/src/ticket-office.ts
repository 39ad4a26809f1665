import type { CommandFactory } from "./command.js";
import type { Reservation, ReservationRequest } from "./reservation.js";

export class TicketOffice {
  constructor(private readonly commands: CommandFactory) {}

  async reserve(_request: ReservationRequest): Promise<Reservation> {
    throw new Error("Not implemented yet");
  }
}
