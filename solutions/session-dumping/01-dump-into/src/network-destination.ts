import type { DumpDestination } from "./dump-destination.js";
import type { Connection } from "./given/devices.js";

export class NetworkDestination implements DumpDestination {
  private fields = new URLSearchParams();

  constructor(private readonly connection: Connection) {}

  acceptOwner(owner: string): void {
    this.fields.append("owner", owner);
  }

  acceptTarget(target: string): void {
    this.fields.append("target", target);
  }

  acceptExpiryTime(time: Date): void {
    this.fields.append("expires", String(time.getTime()));
  }

  done(): void {
    // Reset first: if sending throws, these fields must not reach the next message.
    const message = this.fields.toString();
    this.fields = new URLSearchParams();
    this.connection.send(message);
  }
}
