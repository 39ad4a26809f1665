export interface Stop {
  station: string;
  platform: number;
}

export class Journey {
  readonly #time: number;
  readonly #stopsAsJson: string;

  constructor(departure: Date, stops: readonly Stop[]) {
    this.#time = departure.getTime();
    this.#stopsAsJson = JSON.stringify(stops, ["platform", "station"]);
    Object.freeze(this);
  }

  departure(): Date {
    return new Date(this.#time);
  }

  stops(): Stop[] {
    return JSON.parse(this.#stopsAsJson) as Stop[];
  }

  stationsByName(): string[] {
    return this.stops()
      .map((stop) => stop.station)
      .sort((a, b) => a.localeCompare(b, "en"));
  }

  delayedBy(minutes: number): Journey {
    return minutes === 0 ? this : new Journey(new Date(this.#time + minutes * 60_000), this.stops());
  }

  extendedTo(stop: Stop): Journey {
    return new Journey(this.departure(), this.stops().concat(stop));
  }

  reversed(): Journey {
    return new Journey(this.departure(), this.stops().reverse());
  }

  equals(other: Journey): boolean {
    return this.#time === other.#time && this.#stopsAsJson === other.#stopsAsJson;
  }
}
