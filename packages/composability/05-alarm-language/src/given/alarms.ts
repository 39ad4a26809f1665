import type { Alarm, Phone, Siren, TimeOfDay } from "./roles.js";

export class LoudAlarm implements Alarm {
  constructor(private readonly siren: Siren) {}

  trigger(): void {
    this.siren.start();
  }

  disable(): void {
    this.siren.stop();
  }
}

export class SilentAlarm implements Alarm {
  constructor(
    private readonly phone: Phone,
    private readonly number: string,
  ) {}

  trigger(): void {
    this.phone.call(this.number);
  }

  disable(): void {
    // A call can't be taken back.
  }
}

export class HybridAlarm implements Alarm {
  constructor(
    private readonly first: Alarm,
    private readonly second: Alarm,
  ) {}

  trigger(): void {
    this.first.trigger();
    this.second.trigger();
  }

  disable(): void {
    this.first.disable();
    this.second.disable();
  }
}

export class DayNightAlarm implements Alarm {
  constructor(
    private readonly timeOfDay: TimeOfDay,
    private readonly byDay: Alarm,
    private readonly byNight: Alarm,
  ) {}

  trigger(): void {
    const alarm = this.timeOfDay.isNight() ? this.byNight : this.byDay;
    alarm.trigger();
  }

  disable(): void {
    this.byDay.disable();
    this.byNight.disable();
  }
}

/** Fills a place that needs an alarm, so that nobody has to check for a missing one. */
export class NoAlarm implements Alarm {
  trigger(): void {}

  disable(): void {}
}
