export interface Bank {
  transfer(cents: number): Promise<void>;
}
