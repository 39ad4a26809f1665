import { Any } from "@redbar/testkit";
import type { ReservationRequest } from "../src/index.js";

export function anyRequest(): ReservationRequest {
  return { trainId: Any.string(), seatCount: Any.integer({ min: 2 }) };
}
