import type { DumpDestination } from "./dump-destination.js";
import type { Table } from "./given/devices.js";

export class StorageDestination implements DumpDestination {
  private readonly row: (string | Date)[] = [];

  constructor(private readonly table: Table) {}

  acceptOwner(owner: string): void {
    this.row.push(owner);
  }

  acceptTarget(target: string): void {
    this.row.push(target);
  }

  acceptExpiryTime(time: Date): void {
    this.row.push(time);
  }

  done(): void {
    // `splice` empties the row first, so an insert that throws leaves nothing for the next session.
    this.table.insert(this.row.splice(0));
  }
}
