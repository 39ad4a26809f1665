import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import type { Journal } from "../src/given/services.js";
import { ImportJob, type Intake } from "../src/import-job.js";
import { anyOffer, streamOf } from "./offers.js";

describe("ImportJob", () => {
  it("should tell the journal what the intake made of the source's offers", async () => {
    // GIVEN
    const offers = streamOf(anyOffer());
    const totals = { saved: Any.integer(), rejected: Any.integer() };
    const [intake, journal] = [mock<Intake>("intake"), mock<Journal>("journal")];
    intake.take.calledWith(offers).mockResolvedValue(totals);

    // WHEN
    await new ImportJob({ offers: () => offers }, intake, journal).run();

    // THEN
    expectConversation(journal).toBe(() => {
      journal.finished(totals);
    });
  });

  it("should fail when the intake does", async () => {
    // GIVEN
    const failure = Any.error();
    const intake = mock<Intake>("intake");
    intake.take.mockRejectedValue(failure);

    // WHEN
    const run = new ImportJob(Any.role(), intake, Any.role()).run();

    // THEN
    await expect(run).rejects.toBe(failure);
  });
});
