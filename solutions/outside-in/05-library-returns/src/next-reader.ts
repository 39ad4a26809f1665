import type { Loan } from "./loan.js";
import type { Notices } from "./notices.js";
import type { ReturnListener } from "./returns.js";

export interface Queues {
  firstFor(bookId: string): Promise<string | undefined>;
  remove(bookId: string, readerId: string): Promise<void>;
}

export class NextReader implements ReturnListener {
  constructor(
    private readonly queues: Queues,
    private readonly notices: Notices,
  ) {}

  async bookReturned({ bookId }: Loan): Promise<void> {
    const readerId = await this.queues.firstFor(bookId);
    if (readerId === undefined) return;

    await this.queues.remove(bookId, readerId);
    await this.notices.send(readerId, { subject: "Your book is here", text: `The book ${bookId} is waiting.` });
  }
}
