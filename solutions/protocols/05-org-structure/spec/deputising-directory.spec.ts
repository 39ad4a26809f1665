import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { DeputisingDirectory, type OrgDirectory } from "../src/index.js";
import { aDirectoryWhere } from "./directories.js";

function whoIsAbove(person: string, directory: OrgDirectory) {
  return { manager: directory.managerOf(person), chain: directory.chainAbove(person) };
}

describe("DeputisingDirectory", () => {
  it("should put deputies in the place of those who are away, and of nobody else (rule 8)", () => {
    // GIVEN
    const directory = aDirectoryWhere("clerk", { above: ["lead", "director", "head"] });
    const deputies = new Map([
      ["lead", "acting lead"],
      ["head", "acting head"],
    ]);

    // WHEN
    const above = whoIsAbove("clerk", new DeputisingDirectory(directory, deputies));

    // THEN
    expect(above).toEqual({ manager: "acting lead", chain: ["acting lead", "director", "acting head"] });
  });

  it("should not look up a deputy's deputy (rule 8)", () => {
    // GIVEN
    const directory = aDirectoryWhere("clerk", { above: ["lead"] });
    const deputies = new Map([
      ["lead", "deputy"],
      ["deputy", Any.string()],
    ]);

    // WHEN
    const above = whoIsAbove("clerk", new DeputisingDirectory(directory, deputies));

    // THEN
    expect(above).toEqual({ manager: "deputy", chain: ["deputy"] });
  });

  it("should find nobody above the head (rule 8)", () => {
    // GIVEN
    const directory = aDirectoryWhere("head", { above: [] });
    const deputies = new Map([["head", Any.string()]]);

    // WHEN
    const above = whoIsAbove("head", new DeputisingDirectory(directory, deputies));

    // THEN
    expect(above).toEqual({ manager: undefined, chain: [] });
  });

  it("should not put a deputy above themselves (rule 9)", () => {
    // GIVEN
    const directory = aDirectoryWhere("clerk", { above: ["lead", "head"] });
    const deputies = new Map([
      ["lead", "clerk"],
      ["head", "clerk"],
    ]);

    // WHEN
    const above = whoIsAbove("clerk", new DeputisingDirectory(directory, deputies));

    // THEN
    expect(above).toEqual({ manager: "lead", chain: ["lead", "head"] });
  });

  it("should list a person's reports, whoever is away (rule 10)", () => {
    // GIVEN
    const directory = aDirectoryWhere("lead", { reports: ["clerk", "typist"] });
    const deputies = new Map([
      ["lead", Any.string()],
      ["clerk", Any.string()],
    ]);

    // WHEN
    const reports = new DeputisingDirectory(directory, deputies).reportsOf("lead");

    // THEN
    expect(reports).toEqual(["clerk", "typist"]);
  });
});
