import { rmSync } from "node:fs";
import { Any, mock } from "@redbar/testkit";
import { describe, expect, it, onTestFinished } from "vitest";
import { type FailureLog, type HttpServer, type Reservation, startService } from "../src/index.js";
import { aFleetFileWith, anEmptyTrain } from "./fleet-files.js";
import { aPostOf } from "./travellers.js";

describe("the reservation service", { timeout: 30_000 }, () => {
  it("should sell another seat, under another id, after a restart (rule 11)", async () => {
    // GIVEN
    const train = anEmptyTrain();
    const fleetFile = aFleetFileWith(train);
    const service = await aServiceOn(fleetFile);
    const before = await reserveASeat(service, train.trainId);
    await service.stop();

    // WHEN
    const after = await reserveASeat(await aServiceOn(fleetFile), train.trainId);

    // THEN
    expect(seatsOf([before, after]).size).toBe(2);
    expect(after.reservationId).not.toBe(before.reservationId);
  });

  it("should listen on the port that it is given, and so fail where that is taken (rule 11)", async () => {
    // GIVEN
    const fleetFile = aFleetFileWith();
    const { url } = await aServiceOn(fleetFile);

    // WHEN
    const second = aServiceOn(fleetFile, { port: Number(new URL(url).port) });

    // THEN
    await expect(second).rejects.toThrow("EADDRINUSE");
  });

  it("should report a lost fleet file to its log (rule 11)", async () => {
    // GIVEN
    const log = mock<FailureLog>("log");
    const fleetFile = aFleetFileWith();
    const service = await aServiceOn(fleetFile, { log });
    rmSync(fleetFile);

    // WHEN
    await reserveASeat(service, Any.string());

    // THEN
    expect(log.failed).toHaveBeenCalledOnce();
  });

  it("should sell no seat twice to travellers who come at once (rule 12)", async () => {
    // GIVEN
    const travellers = 7;
    const train = anEmptyTrain({ seats: 20 });
    const service = await aServiceOn(aFleetFileWith(train));

    // WHEN
    const reservations = await Promise.all(Any.arrayOf(() => reserveASeat(service, train.trainId), travellers));

    // THEN
    expect(seatsOf(reservations).size).toBe(travellers);
  });
});

async function aServiceOn(fleetFile: string, { port = 0, log = Any.role<FailureLog>("log") } = {}) {
  const service = await startService({ port, fleetFile, log });
  onTestFinished(() => service.stop());
  return service;
}

async function reserveASeat({ url }: HttpServer, trainId: string) {
  const response = await fetch(aPostOf({ trainId, seatCount: 1 }, { url }));
  return (await response.json()) as Reservation;
}

function seatsOf(reservations: Reservation[]) {
  return new Set(reservations.flatMap(({ tickets }) => tickets.map(({ seatNumber }) => seatNumber)));
}
