import type { Reception } from "./given/reception.js";
import { Period } from "./period.js";
import { RoomCode } from "./room-code.js";

export interface Bookings {
  periodsIn(room: RoomCode): Period[];
  add(room: RoomCode, period: Period): void;
  remove(room: RoomCode, period: Period): void;
}

export interface Availability {
  isFree(room: RoomCode, period: Period): boolean;
}

export class FrontDesk implements Reception {
  constructor(
    private readonly bookings: Bookings,
    private readonly availability: Availability,
  ) {}

  book(roomText: string, timeText: string): "booked" | "taken" {
    const [room, period] = [RoomCode.of(roomText), Period.of(timeText)];
    if (!this.availability.isFree(room, period)) return "taken";

    this.bookings.add(room, period);
    return "booked";
  }

  cancel(roomText: string, timeText: string): "cancelled" | "not-found" {
    const [room, period] = [RoomCode.of(roomText), Period.of(timeText)];
    if (!this.bookings.periodsIn(room).some((booked) => booked.equals(period))) return "not-found";

    this.bookings.remove(room, period);
    return "cancelled";
  }

  agenda(roomText: string): string[] {
    return this.bookings.periodsIn(RoomCode.of(roomText)).sort(Period.earliestFirst).map(String);
  }
}
