import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { FileFleet, PassengerTrain } from "../src/index.js";
import { aFleetFileWith, anEmptyTrain, putTrainsIn, trainsIn } from "./fleet-files.js";

describe("FileFleet", () => {
  it("should pick the train with that id (rule 7)", async () => {
    // GIVEN
    const wanted = anEmptyTrain();
    const fleet = new FileFleet(aFleetFileWith(anEmptyTrain(), wanted, anEmptyTrain()));

    // WHEN
    const train = await fleet.pick(wanted.trainId);

    // THEN
    expect(train).toBeInstanceOf(PassengerTrain);
    expect(train?.toSeatMap()).toEqual(wanted);
  });

  it("should pick nothing for an id that the file does not hold (rule 7)", async () => {
    // GIVEN
    const fleet = new FileFleet(aFleetFileWith(anEmptyTrain()));

    // WHEN
    const train = await fleet.pick(Any.string());

    // THEN
    expect(train).toBeUndefined();
  });

  it("should pick from the file as it is now (rule 7)", async () => {
    // GIVEN
    const trainId = Any.string();
    const file = aFleetFileWith(anEmptyTrain({ trainId }));
    const fleet = new FileFleet(file);
    await fleet.pick(trainId);
    const rebuilt = anEmptyTrain({ trainId });
    putTrainsIn(file, rebuilt);

    // WHEN
    const train = await fleet.pick(trainId);

    // THEN
    expect(train?.toSeatMap()).toEqual(rebuilt);
  });

  it("should have written the train, and kept the others, when an update ends (rule 8)", async () => {
    // GIVEN
    const [first, outdated, last] = [anEmptyTrain(), anEmptyTrain(), anEmptyTrain()];
    const file = aFleetFileWith(first, outdated, last);
    const changed = anEmptyTrain({ trainId: outdated.trainId });

    // WHEN
    await new FileFleet(file).update(new PassengerTrain(changed));

    // THEN
    const stored = trainsIn(file);
    expect(stored).toEqual(expect.arrayContaining([first, changed, last]));
    expect(stored).toHaveLength(3);
  });
});
