export interface Progress {
  report(serial: string, percent: number): void;
}
