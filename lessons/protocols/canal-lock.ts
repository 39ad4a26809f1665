export interface Gate {
  open(): void;
  close(): void;
}

export interface Basin {
  drain(): void;
}

// #region lock
export class CanalLock {
  constructor(
    private readonly upper: Gate,
    private readonly basin: Basin,
    private readonly lower: Gate,
  ) {}

  lowerBoat(): void {
    this.upper.close();
    try {
      this.basin.drain();
    } catch (error) {
      this.upper.open();
      throw error;
    }
    this.lower.open();
  }
}
// #endregion
