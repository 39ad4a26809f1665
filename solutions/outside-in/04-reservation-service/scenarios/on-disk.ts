import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { awkward, fc, scenario } from "@redbar/testkit/scenarios";
import { formatFleet, parseFleet } from "../src/given/fleet-format.js";
import { PassengerTrain } from "../src/given/passenger-train.js";
import type { HttpServer, Reservation, SeatMap } from "../src/index.js";

type Code = typeof import("../src/index.js");

const trainOf = (trainId: string, reservationId: string | null = null): SeatMap => ({
  trainId,
  coaches: [
    {
      name: "A",
      seats: [...Array(12).keys()].map((number) => ({ number, reservationId: number ? null : reservationId })),
    },
  ],
});
const trainsIn = (file: string): SeatMap[] =>
  parseFleet(readFileSync(file)).sort((one, other) => (one.trainId < other.trainId ? -1 : 1));

async function withFleetFile(trains: SeatMap[], use: (file: string) => Promise<void>): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "fleet-"));
  try {
    writeFileSync(join(folder, "fleet.json"), formatFleet(trains));
    await use(join(folder, "fleet.json"));
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

export const fileFleet = scenario({
  name: "trains are picked and updated while somebody else changes the file",
  input: fc.shuffledSubarray(["a", "A", "ab", "2", "constructor", "__proto__"], { minLength: 2 }),
  examples: [["a", "A", "ab", "2", "constructor", "__proto__"]],
  runs: 2,
  realTime: true,
  play: ({ FileFleet }: Code, ids, world) =>
    withFleetFile(
      ids.map((id) => trainOf(id)),
      async (file) => {
        world.note(`fileFleet is on a file with the trains ${ids.join(", ")}`);
        const fleet = world.quietly(() => new FileFleet(file));
        const comparePicked = async (id: string): Promise<void> => {
          const train = await fleet.pick(id);
          world.compare(
            7,
            "the seat map of the picked train",
            world.quietly(() => train?.toSeatMap()),
          );
          world.check(7, "a picked train is a PassengerTrain", train === undefined || train instanceof PassengerTrain);
          train?.reserve(1, "never saved", { addTicket() {}, confirm() {} });
        };
        const addTrain = (id: string): void => {
          world.note(`somebody else adds the train ${id}, and changes ${ids[1]}`);
          const others = trainsIn(file).filter(({ trainId }) => trainId !== ids[1]);
          writeFileSync(file, formatFleet([trainOf(id), ...others, trainOf(ids[1], id)]));
        };

        for (const id of [...ids, ids[0], "toString", "new", " a", "AB"]) await comparePicked(id);
        addTrain("new");
        for (const id of ["new", ids[1]]) await comparePicked(id);
        addTrain("newer");
        for (const id of [ids[0], "new"]) {
          await fleet.update(new PassengerTrain(trainOf(id, "$&")));
          world.compare(8, "the trains in the file, sorted by id", trainsIn(file));
          await comparePicked(id);
        }
      },
    ),
});

async function reserveASeat({ url }: HttpServer, trainId: string): Promise<Partial<Reservation>> {
  const response = await fetch(`${url}/reservations`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ trainId, seatCount: 1 }),
  });
  return (await response.json()) as Reservation;
}

/**
 * A restart within one process leaves a counter in a module as it was, and a real restart would not. So if ids are
 * counted and only the fleet is stored, this gives the id that comes next, for the file to hold already.
 */
function nextCountedId(ids: string[], file: string): string | undefined {
  const isOnlyFleetStored =
    readdirSync(dirname(file)).length === 1 &&
    readFileSync(file, "utf8") === formatFleet(parseFleet(readFileSync(file)));
  const last = ids.toSorted((one, other) => one.length - other.length || (one < other ? -1 : 1)).at(-1) ?? "";
  const [, prefix, count] = /^(\D{0,12})(\d{1,8})$/.exec(last) ?? [];
  if (!isOnlyFleetStored || count === undefined || Number(count) > 9999) return undefined;
  return prefix + String(Number(count) + 1).padStart(count.length, "0");
}

export const service = scenario({
  name: "travellers come to the service at once, and again after a restart",
  input: fc.tuple(awkward.word(), fc.constant("local")),
  runs: 1,
  realTime: true,
  play: ({ startService }: Code, trainIds, world) =>
    withFleetFile(
      trainIds.map((id) => trainOf(id)),
      async (fleetFile) => {
        const serveAtOnce = async (requests: string[]): Promise<Partial<Reservation>[]> => {
          world.note(`a service starts, gets ${requests.length} requests at once, and stops`);
          const server = await world.quietly(() => startService({ port: 0, fleetFile, log: { failed() {} } }));
          try {
            return await Promise.all(requests.map((trainId) => reserveASeat(server, trainId)));
          } finally {
            await server.stop();
          }
        };
        const seatsOf = (answers: Partial<Reservation>[]): number =>
          new Set(
            answers.flatMap(({ trainId, tickets = [] }) => tickets.map(({ seatNumber }) => `${trainId} ${seatNumber}`)),
          ).size;
        const idsOf = (answers: Partial<Reservation>[]): string[] =>
          answers.map(({ reservationId }) => String(reservationId));

        const before = await serveAtOnce([...trainIds, ...trainIds, ...trainIds, ...trainIds]);
        world.compare(12, "the number of different seats sold", seatsOf(before));
        const stored = trainsIn(fleetFile);
        const reserved = stored.flatMap(({ coaches }) =>
          coaches[0].seats.filter((seat) => seat.reservationId !== null),
        );
        world.compare(11, "the number of reserved seats in the file", reserved.length);

        const olderId = nextCountedId(idsOf(before), fleetFile) ?? "older";
        world.note("the file also holds a reservation from an earlier run of the program");
        writeFileSync(fleetFile, formatFleet([...stored, trainOf("older train", olderId)]));
        const all = [...before, ...(await serveAtOnce(trainIds))];
        world.compare(11, "the number of different seats sold", seatsOf(all));
        world.check(11, "no reservation id is used twice", new Set([olderId, ...idsOf(all)]).size === all.length + 1);
      },
    ),
});
