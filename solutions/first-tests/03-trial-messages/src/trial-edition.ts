import type { Messages } from "./messages.js";
import { done, pleaseWait, records } from "./wording.js";

export class TrialEdition implements Messages {
  constructor(private readonly limit: number) {}

  importing(userName: string): string {
    return pleaseWait(userName, `up to ${records(this.limit)} of your database`);
  }

  imported(userName: string, recordsInDatabase: number): string {
    if (recordsInDatabase <= this.limit) return done(userName, recordsInDatabase);
    return `${done(userName, this.limit)} The full edition would import ${recordsInDatabase - this.limit} more.`;
  }
}
