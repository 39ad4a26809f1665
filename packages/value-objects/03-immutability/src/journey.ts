export interface Stop {
  station: string;
  platform: number;
}

const MILLISECONDS_IN_A_MINUTE = 60_000;

export class Journey {
  private readonly leavesAt: Date;
  private readonly route: Stop[];

  constructor(departure: Date, stops: readonly Stop[]) {
    this.leavesAt = new Date(departure);
    this.route = stops.map(copyOf);
  }

  departure(): Date {
    return new Date(this.leavesAt);
  }

  stops(): Stop[] {
    return this.route.map(copyOf);
  }

  stationsByName(): string[] {
    return this.route.map(({ station }) => station).sort();
  }

  delayedBy(minutes: number): Journey {
    return new Journey(new Date(this.leavesAt.getTime() + minutes * MILLISECONDS_IN_A_MINUTE), this.route);
  }

  extendedTo(stop: Stop): Journey {
    return new Journey(this.leavesAt, [...this.route, stop]);
  }

  reversed(): Journey {
    return new Journey(this.leavesAt, this.route.toReversed());
  }

  equals(other: Journey): boolean {
    return (
      this.leavesAt.getTime() === other.leavesAt.getTime() &&
      this.route.length === other.route.length &&
      this.route.every((stop, index) => isSameStop(stop, other.route[index]))
    );
  }
}

function copyOf({ station, platform }: Stop): Stop {
  return { station, platform };
}

function isSameStop(one: Stop, another: Stop): boolean {
  return one.station === another.station && one.platform === another.platform;
}
