import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import { type Approvals, OrgChart, type OrgListener } from "../../src/index.js";
import { claimExpenses, replaceLeaver } from "../../src/old/back-office.js";
import { NotifyingStructure } from "../../src/old/notifying-structure.js";

describe("The back office", () => {
  it("should announce each step of a succession", () => {
    // GIVEN
    const listener = mock<OrgListener>("listener");
    const chart = new OrgChart("director");
    chart.hire("leaver", "director");
    chart.hire("clerk", "leaver");

    // WHEN
    replaceLeaver(new NotifyingStructure(chart, listener), "leaver", "successor");

    // THEN
    expectConversation(listener).toBe(() => {
      listener.hired("successor", "director");
      listener.moved("clerk", "successor");
      listener.dismissed("leaver");
    });
  });

  it("should find who approves a claim, through a proxy that has no interest in claims", () => {
    // GIVEN
    const approvals = mock<Approvals>("approvals");
    const structure = new NotifyingStructure(new OrgChart("director"), Any.role<OrgListener>());
    structure.hire("clerk", "director");
    const amount = Any.integer();

    // WHEN
    claimExpenses(structure, approvals, "clerk", amount);

    // THEN
    expectConversation(approvals).toBe(() => {
      approvals.ask("director", "clerk", amount);
    });
  });
});
