import type { Fleet } from "./given/fleet.js";
import type { Train } from "./given/train.js";

export class FileFleet implements Fleet {
  constructor(private readonly file: string) {}

  async pick(_trainId: string): Promise<Train | undefined> {
    throw new Error("Not implemented yet");
  }

  async update(_train: Train): Promise<void> {
    throw new Error("Not implemented yet");
  }
}
