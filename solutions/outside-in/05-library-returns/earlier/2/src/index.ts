import { MailNotices } from "./adapters/mail-notices.js";
import { StoredLoans } from "./adapters/stored-loans.js";
import { StoredQueues } from "./adapters/stored-queues.js";
import { StoredReaders } from "./adapters/stored-readers.js";
import type { Clock } from "./given/clock.js";
import type { ReturnDesk } from "./given/return-desk.js";
import type { KeyValueStore } from "./given/vendor/key-value-store.js";
import type { MailGateway } from "./given/vendor/mail-gateway.js";
import { LateFees } from "./late-fees.js";
import { NextReader } from "./next-reader.js";
import { Returns } from "./returns.js";

export function createReturnDesk(outside: { store: KeyValueStore; mail: MailGateway; clock: Clock }): ReturnDesk {
  const loans = new StoredLoans(outside.store);
  const readers = new StoredReaders(outside.store);
  const queues = new StoredQueues(outside.store);
  const notices = new MailNotices(outside.mail, readers);
  return new Returns(loans, outside.clock, [new LateFees(readers, notices), new NextReader(queues, notices)]);
}
