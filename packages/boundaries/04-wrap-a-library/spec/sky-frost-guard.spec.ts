import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import type { SkyClient } from "../src/given/vendor/sky-client.js";
import type { Crew } from "../src/index.js";
import { SkyFrostGuard } from "../src/old/sky-frost-guard.js";

describe("SkyFrostGuard", () => {
  it("should have the heaters lit for a night with frost", async () => {
    const [client, crew] = [mock<SkyClient>("client"), mock<Crew>("crew")];
    client.fetchHours.mockResolvedValue({ status: 200, hours: [{ tempCk: 27615 }, { tempCk: 27215 }], cursor: null });

    await new SkyFrostGuard(client, crew).check(Any.string());

    expectConversation(crew).toBe(() => crew.lightHeaters());
  });

  it("should stand the crew down for a mild night", async () => {
    const [client, crew] = [mock<SkyClient>("client"), mock<Crew>("crew")];
    client.fetchHours.mockResolvedValue({ status: 200, hours: [{ tempCk: 27615 }, { tempCk: null }], cursor: null });

    await new SkyFrostGuard(client, crew).check(Any.string());

    expectConversation(crew).toBe(() => crew.standDown());
  });
});
