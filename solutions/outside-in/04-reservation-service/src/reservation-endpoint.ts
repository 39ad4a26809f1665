import type { FailureLog } from "./failure-log.js";
import type { HttpHandler } from "./given/http-server.js";
import type { ReservationRequest } from "./given/reservation.js";
import { UnknownTrainError } from "./given/unknown-train-error.js";
import type { Office } from "./office.js";
import { parseRequest } from "./parse-request.js";

export class ReservationEndpoint implements HttpHandler {
  constructor(
    private readonly office: Office,
    private readonly log: FailureLog,
  ) {}

  async handle(request: Request): Promise<Response> {
    if (new URL(request.url).pathname !== "/reservations") return problem(404, "Try POST /reservations.");
    if (request.method !== "POST") return problem(405, "Use POST to reserve seats.", { allow: "POST" });

    const wanted = parseRequest(await request.text());
    if (wanted === null) return problem(400, 'Send JSON with a "trainId" and a whole "seatCount" from 1 up.');
    return this.reserve(wanted);
  }

  private async reserve(wanted: ReservationRequest): Promise<Response> {
    try {
      const reservation = await this.office.reserve(wanted);
      return Response.json(reservation, { status: reservation.reservationId === null ? 409 : 201 });
    } catch (error) {
      if (error instanceof UnknownTrainError) return problem(404, `There is no train ${error.trainId}.`);
      this.log.failed(error);
      return problem(500, "The reservation failed on our side. Try again later.");
    }
  }
}

function problem(status: number, error: string, headers?: Record<string, string>): Response {
  return Response.json({ error }, { status, headers });
}
