import { expect, it } from "vitest";
import { makeClub } from "../src/club.js";
import { MemoryMailer } from "../src/given/mailer.js";
import { type AccountRecord, MemoryDirectory } from "../src/given/vendor/directory.js";
import { createClub } from "../src/index.js";
function record({
  id = "i",
  team = "t",
  wantsNews = true,
  confirmed = true,
  locked = false,
  ...billing
}: { id?: string; team?: string; wantsNews?: boolean; confirmed?: boolean; locked?: boolean } & Partial<
  AccountRecord["billing"]
> = {}): AccountRecord {
  return {
    id,
    team,
    contact: { email: { address: id, confirmed }, wantsNews },
    security: { locked },
    billing: { subscription: { paid: true, cancelled: false }, sponsorship: null, ...billing },
  };
}
function all(...records: AccountRecord[]) {
  const mailer = new MemoryMailer();
  const club = makeClub(new MemoryDirectory(records), mailer);
  club.sendNews("hi");
  return [mailer.sent, club.monthlyFee("t"), club.signIn("i")];
}
const mail = [{ address: "i", text: "hi" }];
it.each([{}, { subscription: null, sponsorship: { approved: true, expired: false } }])(
  "should be active with %j",
  (flags) => {
    expect(
      all(record({ id: "x", team: "u", wantsNews: false }), record({ id: "y", wantsNews: false }), record(flags)),
    ).toEqual([mail, 1800, "welcome"]);
  },
);
it.each([
  { confirmed: false },
  { locked: true },
  { subscription: null },
  { subscription: { paid: false, cancelled: false } },
  { subscription: { paid: true, cancelled: true } },
  { subscription: null, sponsorship: { approved: true, expired: true } },
  { subscription: null, sponsorship: { approved: false, expired: false } },
])("should be inactive with %j", (flags) => {
  expect(all(record(flags))).toEqual([[], 0, "inactive"]);
});
it("should not know", () => {
  expect(all(record({ id: "x", locked: true }))).toEqual([[], 0, "unknown"]);
});
it("should fit together", () => {
  expect(createClub({ directory: new MemoryDirectory([record()]), mailer: new MemoryMailer() }).signIn("i")).toBe(
    "welcome",
  );
});
