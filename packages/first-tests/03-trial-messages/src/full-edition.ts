import type { Messages } from "./messages.js";

export class FullEdition implements Messages {
  importing(_userName: string): string {
    throw new Error("Not implemented yet");
  }

  imported(_userName: string, _recordsInDatabase: number): string {
    throw new Error("Not implemented yet");
  }
}
