import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { type ServiceSettings, startService } from "../start-service.js";
import { readFleetFile, writeFleetFile } from "./fleet-file.js";
import { sampleFleet } from "./sample-fleet.js";

export async function main(args: string[]): Promise<void> {
  try {
    await run(settingsFrom(args));
  } catch (error) {
    console.error(`The service did not start. ${(error as Error).message}`);
    console.error("Options: --port N (default 8080; 0 picks a free one), --fleet FILE (default fleet.json)");
    process.exitCode = 2;
  }
}

function settingsFrom(args: string[]): ServiceSettings {
  const { port, fleet } = parseArgs({
    args,
    options: { port: { type: "string", default: "8080" }, fleet: { type: "string", default: "fleet.json" } },
  }).values;
  if (!/^\d+$/.test(port) || Number(port) > 65535) throw new Error(`A port is from 0 to 65535, not "${port}".`);
  return { port: Number(port), fleetFile: resolve(fleet), log: { failed: (error) => console.error(error) } };
}

async function run(settings: ServiceSettings): Promise<void> {
  const { fleetFile } = settings;
  if (!existsSync(fleetFile)) await writeFleetFile(fleetFile, sampleFleet);
  const trains = await readFleetFile(fleetFile);

  const server = await startService(settings);
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => void server.stop());
  console.log(`Trains in ${fleetFile}: ${trains.map(({ trainId }) => trainId).join(", ")}`);
  console.log(`Taking reservations at ${server.url}/reservations`);
}
