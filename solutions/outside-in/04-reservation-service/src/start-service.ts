import { randomUUID } from "node:crypto";
import type { FailureLog } from "./failure-log.js";
import { FileFleet } from "./file-fleet.js";
import { type HttpServer, serve } from "./given/http-server.js";
import { ReservationCommandFactory } from "./given/reservation-command-factory.js";
import { TicketOffice } from "./given/ticket-office.js";
import { OneAtATime } from "./one-at-a-time.js";
import { ReservationEndpoint } from "./reservation-endpoint.js";

export interface ServiceSettings {
  /** 0 picks a free one. */
  readonly port: number;
  readonly fleetFile: string;
  readonly log: FailureLog;
}

/** The composition root: the one place that knows which class plays which role. */
export function startService({ port, fleetFile, log }: ServiceSettings): Promise<HttpServer> {
  const commands = new ReservationCommandFactory(new FileFleet(fleetFile), { next: randomUUID });
  const office = new OneAtATime(new TicketOffice(commands));
  return serve(new ReservationEndpoint(office, log), port);
}
