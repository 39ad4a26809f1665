export { frameDestination, jsonLinesDestination, tableDestination } from "./destinations.js";
export type { Connection, Screen } from "./given/devices.js";
export type { DumpDestination } from "./given/dump-destination.js";
