import type { FailureLog } from "./failure-log.js";
import type { HttpHandler } from "./given/http-server.js";
import type { Office } from "./office.js";

export class ReservationEndpoint implements HttpHandler {
  constructor(
    private readonly office: Office,
    private readonly log: FailureLog,
  ) {}

  async handle(_request: Request): Promise<Response> {
    throw new Error("Not implemented yet");
  }
}
