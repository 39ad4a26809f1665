import { Any, expectValueLaws } from "@redbar/testkit";
import { describe, it } from "vitest";
import { TrainId } from "../src/index.js";

describe("TrainId", () => {
  it("should equal an id with the same text, and no other", () => {
    // GIVEN
    const text = Any.string();

    // THEN
    expectValueLaws({
      equal: [TrainId.parse(text), TrainId.parse(text)],
      different: [TrainId.parse(Any.otherThan(text))],
    });
  });
});
