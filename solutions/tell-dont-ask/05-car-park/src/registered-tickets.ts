import type { Clock } from "./given/devices.js";
import type { Entry, Register } from "./given/register.js";
import type { Tickets } from "./scanners.js";
import type { Ticket } from "./ticket.js";
import { HourlyTicket } from "./tickets/hourly-ticket.js";
import { SeasonPass } from "./tickets/season-pass.js";
import { UnknownTicket } from "./tickets/unknown-ticket.js";
import { WithCharging } from "./tickets/with-charging.js";

/** The only code that knows which kinds of ticket exist. */
export class RegisteredTickets implements Tickets {
  constructor(
    private readonly register: Register,
    private readonly clock: Clock,
  ) {}

  withCode(code: string): Ticket {
    const entry = this.register.lookUp(code);
    if (!entry) return new UnknownTicket();
    return new WithCharging(this.ticketFor(code, entry), entry.kwh, () => this.register.resetMeter(code));
  }

  private ticketFor(code: string, entry: Entry): Ticket {
    if (entry.kind === "season") return new SeasonPass(entry.time, this.clock);
    return new HourlyTicket(entry.time, this.clock, () => this.register.remove(code));
  }
}
