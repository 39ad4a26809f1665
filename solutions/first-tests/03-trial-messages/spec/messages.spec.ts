import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { FullEdition, TrialEdition } from "../src/index.js";

const several = () => Any.integer({ min: 2, max: 100_000 });

describe("FullEdition", () => {
  it("should ask the user by name to wait for their database (rule 1)", () => {
    // GIVEN
    const name = Any.string();

    // WHEN
    const message = new FullEdition().importing(name);

    // THEN
    expect(message).toBe(`Please wait, ${name}: we are importing your database.`);
  });

  it("should tell the user how many records it imported (rule 3)", () => {
    // GIVEN
    const name = Any.string();
    const count = several();

    // WHEN
    const message = new FullEdition().imported(name, count);

    // THEN
    expect(message).toBe(`Done, ${name}: ${count} records imported.`);
  });

  it.each([
    { count: 0, wording: ": 0 records imported" },
    { count: 1, wording: ": 1 record imported" },
  ])("should use the singular for exactly one, given $count (rule 6)", ({ count, wording }) => {
    expect(new FullEdition().imported(Any.string(), count)).toContain(wording);
  });

  it("should leave an empty name out (rule 7)", () => {
    // GIVEN
    const full = new FullEdition();

    // WHEN
    const messages = [full.importing(""), full.imported("", several())];

    // THEN
    expect(messages.map(greetingOf)).toEqual(["Please wait", "Done"]);
  });
});

describe("TrialEdition", () => {
  it("should name its limit while it imports (rule 2)", () => {
    // GIVEN
    const name = Any.string();
    const limit = several();

    // WHEN
    const message = new TrialEdition(limit).importing(name);

    // THEN
    expect(message).toBe(`Please wait, ${name}: we are importing up to ${limit} records of your database.`);
  });

  it.each([
    { size: "below", spare: 1 },
    { size: "exactly at", spare: 0 },
  ])("should end like the full edition when the database is $size the limit (rule 4)", ({ spare }) => {
    // GIVEN
    const name = Any.string();
    const count = several();

    // WHEN
    const message = new TrialEdition(count + spare).imported(name, count);

    // THEN
    expect(message).toBe(new FullEdition().imported(name, count));
  });

  it.each([1, 150])("should offer the full edition when the database is %i over the limit (rule 5)", (excess) => {
    // GIVEN
    const name = Any.string();
    const limit = several();

    // WHEN
    const message = new TrialEdition(limit).imported(name, limit + excess);

    // THEN
    expect(message).toBe(`Done, ${name}: ${limit} records imported. The full edition would import ${excess} more.`);
  });

  it.each([0, 1])("should count a database of %i like the full edition (rule 6)", (count) => {
    // GIVEN
    const name = Any.string();

    // WHEN
    const message = new TrialEdition(several()).imported(name, count);

    // THEN
    expect(message).toBe(new FullEdition().imported(name, count));
  });

  it("should use the singular for a limit of one (rule 6)", () => {
    // GIVEN
    const trial = new TrialEdition(1);

    // WHEN
    const importing = trial.importing(Any.string());
    const imported = trial.imported(Any.string(), several());

    // THEN
    expect(importing).toContain("up to 1 record of");
    expect(imported).toContain(": 1 record imported");
  });

  it("should leave an empty name out (rule 7)", () => {
    // GIVEN
    const limit = several();
    const trial = new TrialEdition(limit);

    // WHEN
    const messages = [trial.importing(""), trial.imported("", limit), trial.imported("", limit + 1)];

    // THEN
    expect(messages.map(greetingOf)).toEqual(["Please wait", "Done", "Done"]);
  });
});

function greetingOf(message: string) {
  return message.split(":")[0];
}
