import type { Destination, DestinationFactory } from "./destination.js";
import type { Network } from "./given/network.js";

export class NetworkDestinations implements DestinationFactory {
  constructor(
    private readonly network: Network,
    private readonly host: string,
    private readonly port: number,
  ) {}

  create(): Destination {
    throw new Error("Not implemented yet");
  }
}
