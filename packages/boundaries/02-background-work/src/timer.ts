export type Task = () => Promise<void>;

export interface Timer {
  /** The first run comes after one period. A run does not wait for the one before. */
  every(periodMs: number, task: Task): Schedule;
}

export interface Schedule {
  cancel(): void;
}
