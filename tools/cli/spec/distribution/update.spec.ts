import { describe, expect, it } from "vitest";
import { accountOf } from "../../src/commands/update/account.js";
import { namedSource } from "../../src/commands/update/source.js";

describe("redbar update", () => {
  it("should name what it replaced and what it kept, and say what to do next", () => {
    const changes = [
      { path: "packages/kitchen/01-kettle", what: "kept" },
      { path: "packages/kitchen/02-toaster", what: "replaced" },
    ];

    expect(accountOf({ changes, repacked: true, needsInstall: true }).split("\n")).toEqual([
      "Replaced, since you had not edited them:",
      "  packages/kitchen/02-toaster",
      "",
      "Kept as you edited them, though the workshop has newer ones:",
      "  packages/kitchen/01-kettle",
      "",
      "The folder is now up to date.",
      "`redbar reset NAME` takes an exercise's newer starter, and saves your work first.",
      "Its packages have changed: run `npm install` or `pnpm install`.",
    ]);
  });

  it("should take a git URL as npm writes it", () => {
    expect(namedSource("git+https://example.com/redbar.git#starter/kettle")).toMatchObject({
      kind: "branch",
      from: { url: "https://example.com/redbar.git", branch: "starter/kettle" },
    });
  });

  it("should say what a source may be", () => {
    expect(() => namedSource("no such place")).toThrow("URL#starter/NAME");
  });
});
