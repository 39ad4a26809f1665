import { Any } from "@redbar/testkit";
import type { Reservation, ReservationRequest } from "../src/index.js";

export function anyRequest(): ReservationRequest {
  return { trainId: Any.string(), seatCount: Any.integer({ min: 2 }) };
}

export function anyReservation(): Reservation {
  const tickets = Any.arrayOf(() => ({ coach: Any.string(), seatNumber: Any.integer() }));
  return { trainId: Any.string(), reservationId: Any.string(), tickets };
}

/** Hand it to an endpoint, or give it the `url` of a running service and pass it to `fetch`. A string is sent as it is. */
export function aPostOf(body: unknown, { url = "http://127.0.0.1", path = "/reservations" } = {}): Request {
  return new Request(`${url}${path}`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: typeof body === "string" ? body : JSON.stringify(body),
  });
}
