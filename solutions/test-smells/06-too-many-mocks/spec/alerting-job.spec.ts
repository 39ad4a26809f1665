import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import { AlertingJob } from "../src/alerting-job.js";
import type { Job } from "../src/given/job.js";
import type { Alerts } from "../src/given/services.js";

describe("AlertingJob", () => {
  it("should run its job, and raise no alert when that succeeds", async () => {
    // GIVEN
    const [job, alerts] = [mock<Job>("job"), mock<Alerts>("alerts")];

    // WHEN
    await new AlertingJob(job, alerts).run();

    // THEN
    expectConversation(job, alerts).toBe(() => {
      job.run();
    });
  });

  it("should turn its job's failure into an alert", async () => {
    // GIVEN
    const [job, alerts] = [mock<Job>("job"), mock<Alerts>("alerts")];
    const failure = Any.error();
    job.run.mockRejectedValue(failure);

    // WHEN
    await new AlertingJob(job, alerts).run();

    // THEN
    expectConversation(alerts).toBe(() => {
      alerts.raise(failure);
    });
  });
});
