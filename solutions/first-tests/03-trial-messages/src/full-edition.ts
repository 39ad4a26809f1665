import type { Messages } from "./messages.js";
import { done, pleaseWait } from "./wording.js";

export class FullEdition implements Messages {
  importing(userName: string): string {
    return pleaseWait(userName, "your database");
  }

  imported(userName: string, recordsInDatabase: number): string {
    return done(userName, recordsInDatabase);
  }
}
