import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { FullEdition } from "../src/index.js";

describe("FullEdition", () => {
  it("should ask the user by name to wait for their database", () => {
    // GIVEN a user with any name
    const name = Any.string();

    // WHEN the full edition starts importing
    const message = new FullEdition().importing(name);

    // THEN it asks them to wait
    expect(message).toBe(`Please wait, ${name}: we are importing your database.`);
  });
});
