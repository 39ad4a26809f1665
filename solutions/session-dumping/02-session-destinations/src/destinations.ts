import { CollectingDestination } from "./collecting-destination.js";
import { Frames } from "./frames.js";
import type { Connection, Screen } from "./given/devices.js";
import type { DumpDestination } from "./given/dump-destination.js";
import { JsonLinesFile } from "./json-lines-file.js";
import { Table } from "./table.js";

export function tableDestination(screen: Screen): DumpDestination {
  return new CollectingDestination(new Table(screen));
}

export function frameDestination(connection: Connection): DumpDestination {
  return new CollectingDestination(new Frames(connection));
}

export function jsonLinesDestination(path: string): DumpDestination {
  return new CollectingDestination(new JsonLinesFile(path));
}
