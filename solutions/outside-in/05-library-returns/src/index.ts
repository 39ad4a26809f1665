import { DatabaseLoans } from "./adapters/database-loans.js";
import { DatabaseQueues } from "./adapters/database-queues.js";
import { DatabaseReaders } from "./adapters/database-readers.js";
import { MailNotices } from "./adapters/mail-notices.js";
import type { Clock } from "./given/clock.js";
import type { ReturnDesk } from "./given/return-desk.js";
import type { Database } from "./given/vendor/database.js";
import type { MailGateway } from "./given/vendor/mail-gateway.js";
import { LateFees } from "./late-fees.js";
import { NextReader } from "./next-reader.js";
import { Returns } from "./returns.js";

export function createReturnDesk(outside: { database: Database; mail: MailGateway; clock: Clock }): ReturnDesk {
  const loans = new DatabaseLoans(outside.database);
  const readers = new DatabaseReaders(outside.database);
  const queues = new DatabaseQueues(outside.database);
  const notices = new MailNotices(outside.mail, readers);
  return new Returns(loans, outside.clock, [new LateFees(readers, notices), new NextReader(queues, notices)]);
}
