import type { SeatMap } from "./seat-map.js";

export const sampleFleet: readonly SeatMap[] = [
  emptyTrain("express-2000", ["A", "B", "C", "D"], 20),
  emptyTrain("local-1000", ["A", "B"], 10),
];

function emptyTrain(trainId: string, coachNames: string[], seatsPerCoach: number): SeatMap {
  const seats = Array.from({ length: seatsPerCoach }, (_, index) => ({ number: index + 1, reservationId: null }));
  return { trainId, coaches: coachNames.map((name) => ({ name, seats })) };
}
