import type { ReservationRequest } from "./given/reservation.js";

/** Text from outside becomes a request here or nowhere, so nothing further in has to doubt one. */
export function parseRequest(body: string): ReservationRequest | null {
  try {
    const { trainId, seatCount } = JSON.parse(body) as Record<string, unknown>;
    return isTrainId(trainId) && isSeatCount(seatCount) ? { trainId, seatCount } : null;
  } catch {
    return null;
  }
}

function isTrainId(value: unknown): value is string {
  return typeof value === "string" && value !== "";
}

function isSeatCount(value: unknown): value is number {
  return Number.isInteger(value) && Number(value) >= 1;
}
