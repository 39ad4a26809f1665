export interface Stock {
  levelOf(item: string): number;
  change(item: string, by: number): void;
}
