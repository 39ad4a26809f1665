import type { Connection, Screen } from "./given/devices.js";
import type { DumpDestination } from "./given/dump-destination.js";

export function tableDestination(_screen: Screen): DumpDestination {
  throw new Error("Not implemented yet");
}

export function frameDestination(_connection: Connection): DumpDestination {
  throw new Error("Not implemented yet");
}

export function jsonLinesDestination(_path: string): DumpDestination {
  throw new Error("Not implemented yet");
}
