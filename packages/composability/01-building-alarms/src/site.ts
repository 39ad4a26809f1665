export interface Siren {
  start(): void;
  stop(): void;
}

export interface Phone {
  call(number: string): void;
}

export interface TimeOfDay {
  isNight(): boolean;
}

/** What a building has for its alarm to work with. */
export interface Site {
  siren: Siren;
  phone: Phone;
  timeOfDay: TimeOfDay;
  guardsNumber: string;
  policeNumber: string;
}
