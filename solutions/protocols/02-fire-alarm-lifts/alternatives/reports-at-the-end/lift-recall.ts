import type { FirePanel } from "./fire-panel.js";
import type { Lift } from "./lift.js";

export class LiftRecall {
  readonly #cars: readonly Lift[];
  readonly #display: FirePanel;

  constructor(lifts: readonly Lift[], panel: FirePanel) {
    this.#cars = lifts.toReversed();
    this.#display = panel;
  }

  async recall(): Promise<void> {
    const outcomes = await Promise.allSettled(this.#cars.map(takeOutOfService));
    outcomes.forEach((outcome, index) => {
      if (outcome.status === "rejected") tryTo(() => this.#display.outOfOrder(this.#cars[index], outcome.reason));
    });
    tryTo(() => this.#display.recallFinished());
  }
}

function tryTo(inform: () => void): void {
  try {
    inform();
  } catch {
    // The lifts are down, whether or not the panel shows it.
  }
}

async function takeOutOfService(car: Lift): Promise<void> {
  await car.goToBottomFloor();
  car.openDoor();
  car.cutPower();
}
