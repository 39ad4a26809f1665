import type { Messages } from "./messages.js";

export class TrialEdition implements Messages {
  constructor(private readonly limit: number) {}

  importing(_userName: string): string {
    throw new Error("Not implemented yet");
  }

  imported(_userName: string, _recordsInDatabase: number): string {
    throw new Error("Not implemented yet");
  }
}
