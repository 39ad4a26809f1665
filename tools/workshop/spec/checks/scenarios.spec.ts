import { describe, expect, it } from "vitest";
import { codeThat, thoroughSpec, verdictOn } from "./data-dispatch.js";

const sending = (bytes) => ({
  ...codeThat(`this.channel.open(); try { this.channel.send(${bytes}); } finally { this.channel.close(); }`),
  ...thoroughSpec,
});

describe("a bug that the reference spec misses", () => {
  const dropsZeroes = sending("data.filter((byte) => byte !== 0)");

  it("should cost one rule, and come back as the shortest calls that break it", async () => {
    const { behaves, failed, rules } = await verdictOn(dropsZeroes);

    expect(failed).toEqual(["behaves"]);
    expect(rules).toEqual({ kept: 5, total: 6 });
    expect(behaves.findings).toMatchObject([{ rule: 3, message: expect.stringContaining("rule 3: The channel") }]);
    expect(behaves.findings[0].detail.split("\n")).toEqual([
      "const dataDispatch = new DataDispatch(channel);",
      "dataDispatch.dispatch(Uint8Array.from([0]));",
      "//   channel.open()",
      "//   channel.send(Uint8Array.from([]))",
      "//   channel.close()",
      "the bytes that were sent:",
      "  expected [0]",
      "  received []",
    ]);
  });

  it("should get the same verdict each time", async () => {
    expect(await verdictOn(dropsZeroes)).toEqual(await verdictOn(dropsZeroes));
  });

  it("should be named by its scenario when it never ends", async () => {
    const { behaves } = await verdictOn(sending("(() => { while (data.includes(0)); return data; })()"));

    expect(behaves.findings[0].message).toMatch(/^Your code never ends.* in the scenario "several dispatches/);
  });
});
