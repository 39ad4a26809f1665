import type { Radio, UserList } from "./radio.js";

export class Handheld implements Radio {
  constructor(private readonly owner: string) {}

  lendTo(_borrower: string): void {
    throw new Error("Not implemented yet");
  }

  takeBack(): void {
    throw new Error("Not implemented yet");
  }

  addUsersTo(_list: UserList): void {
    throw new Error("Not implemented yet");
  }
}
