import type { Services, Totals } from "./given/services.js";

type Work = (count: (outcome: keyof Totals) => void) => Promise<void>;

export async function reporting({ journal, alerts }: Pick<Services, "journal" | "alerts">, work: Work): Promise<void> {
  const totals = { saved: 0, rejected: 0 };
  try {
    await work((outcome) => totals[outcome]++);
    journal.finished(totals);
  } catch (error) {
    alerts.raise(error);
  }
}
