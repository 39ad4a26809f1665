import type { Clock } from "./given/clock.js";
import type { ReturnDesk } from "./given/return-desk.js";
import type { KeyValueStore } from "./given/vendor/key-value-store.js";
import type { MailGateway } from "./given/vendor/mail-gateway.js";

export function createReturnDesk(_outside: { store: KeyValueStore; mail: MailGateway; clock: Clock }): ReturnDesk {
  throw new Error("Not implemented");
}
