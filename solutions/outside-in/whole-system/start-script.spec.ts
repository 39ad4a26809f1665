import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { describe, expect, it, onTestFinished } from "vitest";
import type { Reservation } from "../04-reservation-service/src/index.js";

const topic = join(import.meta.dirname, "..");

describe("the start script", { timeout: 120_000 }, () => {
  it("should sell no seat twice to 50 travellers at once, nor to 50 more after it is killed", async () => {
    const fleetFile = aPathForAFleet();

    const first = start(fleetFile);
    const before = await fiftyTravellersAt(await first.url());
    await first.kill();
    const after = await fiftyTravellersAt(await start(fleetFile).url());

    // The sample express has 80 seats, of which 70% are for sale.
    expect([seatsOf(before).length, seatsOf(after).length]).toEqual([50, 6]);
    expect(new Set(seatsOf([...before, ...after])).size).toBe(56);
  });

  it("should say what is wrong with a fleet file, however it was saved, and leave it alone", async () => {
    const fleetFile = aPathForAFleet();
    const saved = Buffer.from('\uFEFF{ "version": 1,\r\n "trains": [{ "trainId": "night" }] }', "utf16le");
    writeFileSync(fleetFile, saved);

    const complaint = await start(fleetFile).complaint;

    expect(complaint).toContain(`${fleetFile}. Train 1 needs a "trainId" and "coaches"`);
    expect(readFileSync(fleetFile)).toEqual(saved);
  });
});

/** Runs what `pnpm start` runs, with no shell in between that would outlive a kill. */
function start(fleetFile: string) {
  const [program, ...args] = JSON.parse(readFileSync(join(topic, "package.json"), "utf8")).scripts.start.split(" ");
  expect(program).toBe("node");
  const service = spawn(process.execPath, [...args, "--port", "0", "--fleet", fleetFile], { cwd: topic });
  const ended = once(service, "exit");
  const complaint = text(service.stderr);

  async function url() {
    for await (const line of createInterface(service.stdout)) {
      const found = /http:\/\/127\.0\.0\.1:\d+\/reservations/.exec(line);
      if (found) return found[0];
    }
    throw new Error(await complaint);
  }

  async function kill() {
    service.kill("SIGKILL");
    await ended;
  }

  onTestFinished(kill);
  return { url, kill, complaint };
}

function aPathForAFleet() {
  const folder = mkdtempSync(join(tmpdir(), "fleet-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return join(folder, "fleet.json");
}

function fiftyTravellersAt(url: string) {
  const body = JSON.stringify({ trainId: "express-2000", seatCount: 1 });
  const reserve = async () => (await (await fetch(url, { method: "POST", body })).json()) as Reservation;
  return Promise.all(Array.from({ length: 50 }, reserve));
}

function seatsOf(reservations: Reservation[]) {
  return reservations.flatMap(({ tickets }) => tickets.map(({ coach, seatNumber }) => `${coach}${seatNumber}`));
}
