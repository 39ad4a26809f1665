import type { FirePanel } from "./fire-panel.js";
import type { Lift } from "./lift.js";

export class LiftRecall {
  constructor(
    private readonly lifts: readonly Lift[],
    private readonly panel: FirePanel,
  ) {}

  async recall(): Promise<void> {
    await Promise.all(this.lifts.map((lift) => this.park(lift)));
    this.panel.recallFinished();
  }

  private async park(lift: Lift): Promise<void> {
    try {
      await lift.goToBottomFloor();
      lift.openDoor();
      lift.cutPower();
    } catch (cause) {
      this.panel.outOfOrder(lift, cause);
    }
  }
}
