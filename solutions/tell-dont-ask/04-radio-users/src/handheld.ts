import type { Radio, UserList } from "./radio.js";

export class Handheld implements Radio {
  private holder: string;

  constructor(private readonly owner: string) {
    this.holder = owner;
  }

  lendTo(borrower: string): void {
    this.holder = borrower;
  }

  takeBack(): void {
    this.holder = this.owner;
  }

  addUsersTo(list: UserList): void {
    list.add(this.holder);
  }
}
