import { readFleetFile, writeFleetFile } from "./given/fleet-file.js";
import type { Fleet } from "./given/fleet.js";
import { PassengerTrain } from "./given/passenger-train.js";
import type { Train } from "./given/train.js";

export class FileFleet implements Fleet {
  constructor(private readonly file: string) {}

  async pick(trainId: string): Promise<Train | undefined> {
    const maps = await readFleetFile(this.file);
    const found = maps.find((map) => map.trainId === trainId);
    return found && new PassengerTrain(found);
  }

  async update(train: Train): Promise<void> {
    const changed = train.toSeatMap();
    const before = await readFleetFile(this.file);
    const after = before.map((map) => (map.trainId === changed.trainId ? changed : map));
    return writeFleetFile(this.file, after);
  }
}
