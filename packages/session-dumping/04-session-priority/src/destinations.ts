import { CollectingDestination } from "./collecting-destination.js";
import type { DumpDestination, Priority } from "./dump-destination.js";
import type { Connection, Screen, Table } from "./given/devices.js";

const MARKS: Record<Priority, string> = { high: "!!", normal: "--", low: ".." };
const URGENCIES: Record<Priority, number> = { high: 1, normal: 5, low: 9 };

export function screenDestination(screen: Screen): DumpDestination {
  return new CollectingDestination(({ owner, target, expiryTime, priority }) => {
    screen.printLine(`${MARKS[priority]} ${owner} on ${target} until ${expiryTime.toISOString()}`);
  });
}

export function networkDestination(connection: Connection): DumpDestination {
  return new CollectingDestination(({ owner, target, expiryTime, priority }) => {
    connection.send({ owner, target, expires: expiryTime.getTime(), urgency: URGENCIES[priority] });
  });
}

export function storageDestination(table: Table): DumpDestination {
  return new CollectingDestination(({ owner, target, expiryTime, priority }) => {
    table.insert([owner, target, expiryTime, priority]);
  });
}
