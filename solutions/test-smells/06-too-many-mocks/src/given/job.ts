/** What the scheduler calls, once a night. */
export interface Job {
  run(): Promise<void>;
}
