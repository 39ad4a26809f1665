import type { CommandFactory } from "./command.js";
import type { Reservation, ReservationRequest, Ticket } from "./reservation.js";

export class TicketOffice {
  readonly #factory: CommandFactory;

  constructor(commands: CommandFactory) {
    this.#factory = commands;
  }

  async reserve({ trainId, seatCount }: ReservationRequest): Promise<Reservation> {
    const ids: string[] = [];
    let tickets: Ticket[] = [];
    const command = this.#factory.reservationCommand(
      { trainId, seatCount },
      {
        addTicket: (coach, seatNumber) => void (tickets = [...tickets, { seatNumber, coach }]),
        confirm: (id) => void ids.push(id),
      },
    );
    await command.execute();
    return ids.length > 0 ? { tickets, trainId, reservationId: ids[0] } : { tickets: [], trainId, reservationId: null };
  }
}
