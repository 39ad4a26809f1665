import type { DumpDestination } from "./dump-destination.js";
import type { Connection } from "./given/devices.js";

export class NetworkDestination implements DumpDestination {
  constructor(private readonly connection: Connection) {}

  acceptOwner(_owner: string): void {
    throw new Error("Not implemented yet");
  }

  acceptTarget(_target: string): void {
    throw new Error("Not implemented yet");
  }

  acceptExpiryTime(_time: Date): void {
    throw new Error("Not implemented yet");
  }

  done(): void {
    throw new Error("Not implemented yet");
  }
}
