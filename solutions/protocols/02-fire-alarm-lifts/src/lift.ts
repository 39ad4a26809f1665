export interface Lift {
  /** Resolves when the lift has arrived. */
  goToBottomFloor(): Promise<void>;
  openDoor(): void;
  cutPower(): void;
}
