import type { Availability } from "./front-desk.js";
import type { Period } from "./period.js";
import { RoomCode } from "./room-code.js";

/** A room is free only if there is also time to clean it, before and after. */
export class CleaningTimes implements Availability {
  constructor(
    private readonly availability: Availability,
    private readonly minutesByRoom: Record<string, number> = {},
  ) {}

  isFree(room: RoomCode, period: Period): boolean {
    const minutes = Object.entries(this.minutesByRoom).find(([code]) => RoomCode.of(code).equals(room))?.[1] ?? 0;
    return this.availability.isFree(room, period.widenedBy(minutes));
  }
}
