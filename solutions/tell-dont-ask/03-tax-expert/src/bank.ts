export interface Bank {
  payTax(amount: number, dueInMonths: number): void;
}
