import { SettableClock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { MemoryStore } from "../src/given/vendor/key-value-store.js";
import { MemoryGateway } from "../src/given/vendor/mail-gateway.js";
import { createReturnDesk } from "../src/index.js";

describe("The return desk", () => {
  it("should close a late loan and charge the reader", async () => {
    // GIVEN
    const store = new MemoryStore({
      "loan:l1": { book: "b7", reader: "r1", due: "2030-03-01", returned: null },
      "reader:r1": { email: "ann@example.com", owes: 40 },
    });
    const clock = new SettableClock(new Date("2030-03-08T10:00:00Z"));
    const desk = createReturnDesk({ store, mail: new MemoryGateway(), clock });

    // WHEN
    await desk.returnBook("l1");

    // THEN
    expect(store.records()).toMatchObject({ "loan:l1": { returned: "2030-03-08" }, "reader:r1": { owes: 180 } });
  });
});
