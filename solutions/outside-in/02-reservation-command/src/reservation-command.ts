import type { Fleet } from "./fleet.js";
import type { Command } from "./given/command.js";
import type { ReservationInProgress } from "./given/reservation-in-progress.js";
import type { ReservationRequest } from "./given/reservation.js";
import { UnknownTrainError } from "./unknown-train-error.js";

export class ReservationCommand implements Command {
  constructor(
    private readonly fleet: Fleet,
    private readonly request: ReservationRequest,
    private readonly reservationId: string,
    private readonly reservation: ReservationInProgress,
  ) {}

  async execute(): Promise<void> {
    const { trainId, seatCount } = this.request;
    const train = await this.fleet.pick(trainId);
    if (train === undefined) throw new UnknownTrainError(trainId);

    train.reserve(seatCount, this.reservationId, this.reservation);
    await this.fleet.update(train);
  }
}
