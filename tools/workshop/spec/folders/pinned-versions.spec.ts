import { expect, it } from "vitest";
import { installedVersions } from "../../src/disk/installed-versions.js";
import { isPin, pinned } from "../../src/folders/scaffold/pinned-versions.js";
import { aFolder } from "./sample-workshop.js";

const library = (folder, version, more = {}) => ({
  [`node_modules/${folder}/package.json`]: JSON.stringify({ version, ...more }),
});

it("should pin each library that could float, at any depth, to the version that is installed", () => {
  const root = aFolder({
    ...library("runner", "4.1.2", {
      dependencies: { "@a/colours": "^9 || ^10", parser: "^1", binary: "1.0.0" },
      peerDependencies: { browser: "*" },
      peerDependenciesMeta: { browser: { optional: true } },
    }),
    ...library("parser", "1.2.0", { dependencies: { "@a/colours": "^9", runner: "^4" } }),
    ...library("parser/node_modules/@a/colours", "9.1.0"),
    ...library("@a/colours", "10.0.1"),
    ...library("binary", "1.0.0"),
    ...library("browser", "1.0.0"),
  });

  const { dependencies, overrides } = pinned({ runner: "~4.1", absent: "^1" }, [
    installedVersions(root, ["runner", "absent"]),
  ]);

  expect(dependencies).toEqual({ runner: "4.1.2", absent: "^1" });
  expect(Object.entries(overrides)).toEqual([
    ["@a/colours@10.0.1", "10.0.1"],
    ["@a/colours@9.1.0", "9.1.0"],
    ["parser@1.2.0", "1.2.0"],
  ]);
  expect([...Object.entries(overrides), ["parser", "1.3.0"]].map(isPin)).toEqual([true, true, true, false]);
});
