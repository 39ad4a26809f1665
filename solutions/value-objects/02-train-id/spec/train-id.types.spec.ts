import { Any } from "@redbar/testkit";
import { assertType, describe, it } from "vitest";
import { TrainId } from "../src/index.js";

describe("The type TrainId (rule 8)", () => {
  it("should not be created past its checks", () => {
    // @ts-expect-error the constructor is private
    assertType(() => new TrainId(Any.string()));
  });

  it("should not be satisfied by a string", () => {
    // @ts-expect-error a string has not been parsed
    assertType<TrainId>(Any.string());
  });
});
