export interface Alarm {
  trigger(): void;
  disable(): void;
}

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

export interface Equipment {
  phone: Phone;
  timeOfDay: TimeOfDay;
  /** Gives another siren each time. */
  installSiren(): Siren;
}
