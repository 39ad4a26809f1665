import type { Destination, DestinationFactory } from "./destination.js";
import { NetworkDestination } from "./given/network-destination.js";
import type { Network } from "./given/network.js";

export class NetworkDestinations implements DestinationFactory {
  constructor(
    private readonly network: Network,
    private readonly host: string,
    private readonly port: number,
  ) {}

  create(): Destination {
    return new NetworkDestination(this.network, this.host, this.port);
  }
}
