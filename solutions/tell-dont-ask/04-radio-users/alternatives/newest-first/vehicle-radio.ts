import type { Radio, UserList } from "./radio.js";

export class VehicleRadio implements Radio {
  #aboard: string[] = [];

  board(user: string): void {
    this.leave(user);
    this.#aboard.unshift(user);
  }

  leave(user: string): void {
    this.#aboard = this.#aboard.filter((other) => other !== user);
  }

  addUsersTo(list: UserList): void {
    this.#aboard.forEach((user) => list.add(user));
  }
}
