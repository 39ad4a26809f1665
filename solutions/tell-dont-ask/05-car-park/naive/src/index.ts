import type { CarPark } from "./given/car-park.js";
import type { Outside } from "./given/outside.js";
import type { Entry } from "./given/register.js";

export function createCarPark({ register, display, terminal, barrier, clock }: Outside): CarPark {
  function hourlyPrice(entry: Entry): number {
    const minutes = (clock.now().getTime() - entry.time.getTime()) / 60_000;
    return minutes <= 15 ? 0 : Math.ceil(minutes / 60) * 200;
  }

  return {
    showPrice(code) {
      const entry = register.lookUp(code);
      if (!entry) return display.showProblem("unknown");
      const surcharge = entry.kwh * 40;
      if (entry.kind === "season") {
        if (clock.now() >= entry.time) return display.showProblem("expired");
        return display.showPrice(surcharge);
      }
      display.showPrice(hourlyPrice(entry) + surcharge);
    },

    leave(code) {
      const entry = register.lookUp(code);
      if (!entry) return display.showProblem("unknown");
      const surcharge = entry.kwh * 40;
      if (entry.kind === "season") {
        if (clock.now() >= entry.time) return display.showProblem("expired");
        if (surcharge > 0 && terminal.charge(surcharge) === "declined") return display.showProblem("declined");
        register.resetMeter(code);
        return barrier.open();
      }
      const price = hourlyPrice(entry) + surcharge;
      if (price > 0 && terminal.charge(price) === "declined") return display.showProblem("declined");
      register.remove(code);
      barrier.open();
    },
  };
}
