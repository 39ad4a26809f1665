import { describe, expect, it } from "vitest";
import { compiles } from "../../src/checks/compiles.js";

describe("JavaScript in src/given/", () => {
  it("should be accepted where the exercise hands it out, and refused where a participant adds it", () => {
    const starter = { "src/given/start.js": 'import "vitest/node";' };
    const files = { ...starter, "src/given/hidden.js": "export const hidden = 1;" };

    const check = compiles(files, [], { "src/index.ts": [] }, [], starter);

    expect(check.findings).toMatchObject([{ file: "src/given/hidden.js", message: "Only `.ts` files are checked." }]);
  });
});
