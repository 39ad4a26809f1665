import { Any, expectConversation, mock, thrownBy } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Destination, type DestinationFactory, WithBackup } from "../src/index.js";
import { aFactoryOf } from "./factories.js";

describe("WithBackup", () => {
  it("should give the primary's destination, and leave the backup alone (rule 8)", () => {
    // GIVEN
    const usual = Any.role<Destination>("usual");
    const backup = mock<DestinationFactory>("backup");

    // WHEN
    const destination = new WithBackup(aFactoryOf(usual), backup).create();

    // THEN
    expect(destination).toBe(usual);
    expectConversation(backup).toBeSilent();
  });

  it("should give the backup's destination when the primary fails (rule 8)", () => {
    // GIVEN
    const spare = Any.role<Destination>("spare");

    // WHEN
    const destination = new WithBackup(aFactoryOf(Any.error()), aFactoryOf(spare)).create();

    // THEN
    expect(destination).toBe(spare);
  });

  it("should rethrow the backup's error when both fail (rule 8)", () => {
    // GIVEN
    const failure = Any.error();
    const factory = new WithBackup(aFactoryOf(Any.error()), aFactoryOf(failure));

    // WHEN
    const thrown = thrownBy(() => factory.create());

    // THEN
    expect(thrown).toBe(failure);
  });

  it("should go back to the primary as soon as it works again (rule 9)", () => {
    // GIVEN
    const [usual, spare] = [Any.role<Destination>("usual"), Any.role<Destination>("spare")];
    const factory = new WithBackup(aFactoryOf(Any.error(), usual), aFactoryOf(spare, Any.role<Destination>()));

    // WHEN
    const destinations = [factory.create(), factory.create()];

    // THEN
    expect(destinations).toEqual([spare, usual]);
  });
});
