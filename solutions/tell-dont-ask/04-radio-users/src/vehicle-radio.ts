import type { Radio, UserList } from "./radio.js";

export class VehicleRadio implements Radio {
  private readonly crew = new Set<string>();

  board(user: string): void {
    this.crew.add(user);
  }

  leave(user: string): void {
    this.crew.delete(user);
  }

  addUsersTo(list: UserList): void {
    for (const user of this.crew) {
      list.add(user);
    }
  }
}
