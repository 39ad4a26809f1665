import type { Destination, DestinationFactory } from "./destination.js";

export class WithBackup implements DestinationFactory {
  constructor(
    private readonly primary: DestinationFactory,
    private readonly backup: DestinationFactory,
  ) {}

  create(): Destination {
    throw new Error("Not implemented yet");
  }
}
