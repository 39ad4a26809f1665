export { BufferedSender } from "./buffered-sender.js";
export type { Destination, DestinationFactory } from "./destination.js";
export type { Connection, Network } from "./given/network.js";
export { NetworkDestinations } from "./network-destinations.js";
export { WithBackup } from "./with-backup.js";
