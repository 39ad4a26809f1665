import type { Availability, Bookings } from "./front-desk.js";
import type { Diary, Entry } from "./given/vendor/diary.js";
import { Period } from "./period.js";
import { RoomCode } from "./room-code.js";

export class DiaryBookings implements Bookings, Availability {
  constructor(private readonly diary: Diary) {}

  periodsIn(room: RoomCode): Period[] {
    return this.entriesOf(room).map(({ time }) => Period.of(time));
  }

  isFree(room: RoomCode, period: Period): boolean {
    return !this.periodsIn(room).some((booked) => booked.overlaps(period));
  }

  add(room: RoomCode, period: Period): void {
    this.diary.insert({ room: room.toString(), time: period.toString() });
  }

  remove(room: RoomCode, period: Period): void {
    for (const { id, time } of this.entriesOf(room)) if (Period.of(time).equals(period)) this.diary.delete(id);
  }

  private entriesOf(room: RoomCode): Entry[] {
    return this.diary.entries().filter((entry) => RoomCode.of(entry.room).equals(room));
  }
}
