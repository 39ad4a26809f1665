import { NetworkDestination } from "../given/network-destination.js";
import type { Network } from "../given/network.js";

export class PacketBuffer {
  private readonly waiting: Uint8Array[] = [];

  constructor(
    private readonly network: Network,
    private readonly host: string,
    private readonly port: number,
  ) {}

  add(packet: Uint8Array): void {
    this.waiting.push(packet);
  }

  drain(): void {
    if (this.waiting.length === 0) {
      return;
    }
    const destination = new NetworkDestination(this.network, this.host, this.port);
    try {
      for (const packet of [...this.waiting]) {
        destination.send(packet);
        this.waiting.shift();
      }
    } finally {
      destination.close();
    }
  }
}
