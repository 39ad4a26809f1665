import type { CoachMap, Seat, SeatMap } from "./seat-map.js";

const VERSION = 1;

export function formatFleet(trains: readonly SeatMap[]): string {
  return `${JSON.stringify({ version: VERSION, trains }, null, 2)}\n`;
}

export function parseFleet(bytes: Uint8Array): SeatMap[] {
  const { version, trains } = fieldsOf(JSON.parse(decode(bytes)));
  if (version !== VERSION) throw new Error(`It must say "version": ${VERSION}.`);
  if (!Array.isArray(trains)) throw new Error('It must have a list of "trains".');
  const broken = trains.findIndex((train) => !isSeatMap(train));
  if (broken >= 0) {
    throw new Error(
      `Train ${broken + 1} needs a "trainId" and "coaches", each with a "name" and "seats", each with a "number" and a "reservationId".`,
    );
  }
  return trains as SeatMap[];
}

/** People add trains by hand, and some editors save with a byte order mark or as UTF-16. */
function decode(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}

function isSeatMap(value: unknown): value is SeatMap {
  const { trainId, coaches } = fieldsOf(value);
  return typeof trainId === "string" && Array.isArray(coaches) && coaches.length > 0 && coaches.every(isCoachMap);
}

function isCoachMap(value: unknown): value is CoachMap {
  const { name, seats } = fieldsOf(value);
  return typeof name === "string" && Array.isArray(seats) && seats.every(isSeat);
}

function isSeat(value: unknown): value is Seat {
  const { number, reservationId } = fieldsOf(value);
  return Number.isInteger(number) && (reservationId === null || typeof reservationId === "string");
}

function fieldsOf(value: unknown): Record<string, unknown> {
  return Object(value) as Record<string, unknown>;
}
