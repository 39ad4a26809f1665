import { Any, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Directory, type FailureLog, PrivilegeCache, type Timer } from "../src/index.js";

describe("PrivilegeCache", () => {
  it("should allow what the directory grants, once it has started", async () => {
    // GIVEN
    const directory = mock<Directory>("directory");
    const privilege = Any.string();
    directory.load.mockResolvedValue([privilege]);
    const cache = new PrivilegeCache(directory, Any.role<Timer>(), Any.role<FailureLog>());

    // WHEN
    await cache.start();

    // THEN
    expect(cache.allows(privilege)).toBe(true);
  });
});
