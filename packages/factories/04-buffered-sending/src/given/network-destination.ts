import type { Destination } from "../destination.js";
import type { Connection, Network } from "./network.js";

export class NetworkDestination implements Destination {
  private readonly connection: Connection;

  constructor(network: Network, host: string, port: number) {
    this.connection = network.connect(host, port);
  }

  send(packet: Uint8Array): void {
    this.connection.write(packet);
  }

  close(): void {
    this.connection.end();
  }
}
