import { databaseRecords } from "./database-records.js";
import { deskOver } from "./desk.js";
import type { Clock } from "./given/clock.js";
import type { ReturnDesk } from "./given/return-desk.js";
import type { Database } from "./given/vendor/database.js";
import type { MailGateway } from "./given/vendor/mail-gateway.js";

export function createReturnDesk(outside: { database: Database; mail: MailGateway; clock: Clock }): ReturnDesk {
  return deskOver(
    databaseRecords(outside.database),
    (email, text) => outside.mail.submit({ rcpt: [email], headers: { Subject: "From your library" }, text }),
    () => outside.clock.now().toISOString().slice(0, 10),
  );
}
