import type { Radio, UserList } from "./radio.js";

export class Repeater implements Radio {
  addUsersTo(_list: UserList): void {
    throw new Error("Not implemented yet");
  }
}
