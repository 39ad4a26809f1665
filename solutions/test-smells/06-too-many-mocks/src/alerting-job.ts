import type { Job } from "./given/job.js";
import type { Alerts } from "./given/services.js";

export class AlertingJob implements Job {
  constructor(
    private readonly job: Job,
    private readonly alerts: Alerts,
  ) {}

  async run(): Promise<void> {
    try {
      await this.job.run();
    } catch (error) {
      this.alerts.raise(error);
    }
  }
}
