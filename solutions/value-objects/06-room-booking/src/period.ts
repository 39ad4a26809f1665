const minutesAnHour = 60;
const endOfDay = 24 * minutesAnHour;
const form = /^\d\d?:[0-5]\d-\d\d?:[0-5]\d$/;

/** From its start up to its end, in minutes after midnight. The end's own minute is free. */
export class Period {
  private constructor(
    private readonly start: number,
    private readonly end: number,
  ) {}

  static of(text: string): Period {
    const [start, end] = text.split("-").map(minutesOf) as [number, number];
    if (form.test(text) && start < end && end <= endOfDay) return new Period(start, end);
    throw new RangeError(`"${text}" is not a time such as 09:00-10:30`);
  }

  static earliestFirst(one: Period, other: Period): number {
    return one.start - other.start;
  }

  overlaps(other: Period): boolean {
    return this.start < other.end && other.start < this.end;
  }

  widenedBy(minutes: number): Period {
    return new Period(this.start - minutes, this.end + minutes);
  }

  equals(other: Period): boolean {
    return this.start === other.start && this.end === other.end;
  }

  toString(): string {
    return `${clockText(this.start)}-${clockText(this.end)}`;
  }
}

function minutesOf(clock: string): number {
  const [hour, minute] = clock.split(":");
  return Number(hour) * minutesAnHour + Number(minute);
}

function clockText(minutes: number): string {
  const parts = [Math.floor(minutes / minutesAnHour), minutes % minutesAnHour];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}
