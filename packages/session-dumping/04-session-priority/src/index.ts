export { BasicSession } from "./basic-session.js";
export { networkDestination, screenDestination, storageDestination } from "./destinations.js";
export type { DumpDestination, Priority, Session } from "./dump-destination.js";
export { EscalatedSession } from "./escalated-session.js";
export type { Connection, Screen, SessionMessage, Table } from "./given/devices.js";
