import type { DumpDestination } from "./dump-destination.js";
import type { Table } from "./given/devices.js";

export class StorageDestination implements DumpDestination {
  constructor(private readonly table: Table) {}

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
