import { Any } from "@redbar/testkit";
import { assertType, describe, it } from "vitest";
import type { DumpDestination } from "../src/index.js";

describe("DumpDestination", () => {
  it("should not be played by a destination that ignores the priority (rule 8)", () => {
    // GIVEN
    const outdated = Any.role<Omit<DumpDestination, "acceptPriority">>();

    // THEN
    // @ts-expect-error acceptPriority is missing
    assertType<DumpDestination>(outdated);
  });
});
