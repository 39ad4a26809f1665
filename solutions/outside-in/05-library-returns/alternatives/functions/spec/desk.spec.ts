import { expect, it } from "vitest";
import { MemoryGateway } from "../src/given/vendor/mail-gateway.js";
import { createReturnDesk } from "../src/index.js";
import { aDesk } from "./a-desk.js";
import { realRecords } from "./records.js";

it("should refuse an unknown loan", async () => {
  expect(await aDesk("2030-03-08").desk.returnBook("l9")).toBe("unknown-loan");
});

it("should take a book back once", async () => {
  const { desk } = aDesk("2030-03-01");

  expect([await desk.returnBook("l1"), await desk.returnBook("l1")]).toEqual(["returned", "already-returned"]);
});

it.each([
  { today: "2030-02-27", owes: 40, mails: 0 },
  { today: "2030-03-01", owes: 40, mails: 0 },
  { today: "2030-03-02", owes: 60, mails: 1 },
  { today: "2030-03-27", owes: 540, mails: 1 },
])("should leave the late reader alone owing $owes on $today", async ({ today, owes, mails }) => {
  const { desk, records, sent } = aDesk(today);

  await desk.returnBook("l1");

  expect(await records.reader("ann")).toEqual({ email: "ann@example.com", owes });
  expect(await records.reader("bob")).toMatchObject({ owes: 40 });
  expect(sent).toHaveLength(mails);
});

it("should work from end to end", async () => {
  const [{ outside, records }, mail] = [realRecords(), new MemoryGateway()];
  const clock = { now: () => new Date("2030-03-08T10:00:00Z") };

  await createReturnDesk({ ...outside, mail, clock }).returnBook("l1");

  expect(await records.loan("l1")).toMatchObject({ book: "b7", returned: "2030-03-08" });
  expect(await records.loan("l0")).toMatchObject({ returned: null });
  expect(mail.sent).toMatchObject([{ rcpt: ["ann@example.com"], text: expect.stringMatching(/\b1\.40(?!\d)/) }]);
});
