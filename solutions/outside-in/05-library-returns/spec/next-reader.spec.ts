import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { NextReader, type Queues } from "../src/next-reader.js";
import type { Notices } from "../src/notices.js";
import { anyLoan } from "./any-loan.js";

describe("NextReader", () => {
  it("should take the first reader out of the queue, and tell them", async () => {
    // GIVEN
    const [loan, waiting] = [anyLoan(), Any.string()];
    const [queues, notices] = [mock<Queues>("queues"), mock<Notices>("notices")];
    queues.firstFor.calledWith(loan.bookId).mockResolvedValue(waiting);

    // WHEN
    await new NextReader(queues, notices).bookReturned(loan);

    // THEN
    expectConversation(queues, notices).toBe(() => {
      queues.remove(loan.bookId, waiting);
      notices.send(waiting, expect.objectContaining({ text: expect.stringContaining(loan.bookId) }));
    });
  });

  it("should do nothing when nobody waits", async () => {
    // GIVEN
    const [queues, notices] = [mock<Queues>("queues"), mock<Notices>("notices")];
    queues.firstFor.mockResolvedValue(undefined);

    // WHEN
    await new NextReader(queues, notices).bookReturned(anyLoan());

    // THEN
    expect(queues.remove).not.toHaveBeenCalled();
    expectConversation(notices).toBeSilent();
  });
});
