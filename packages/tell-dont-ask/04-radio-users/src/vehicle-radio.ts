import type { Radio, UserList } from "./radio.js";

export class VehicleRadio implements Radio {
  board(_user: string): void {
    throw new Error("Not implemented yet");
  }

  leave(_user: string): void {
    throw new Error("Not implemented yet");
  }

  addUsersTo(_list: UserList): void {
    throw new Error("Not implemented yet");
  }
}
