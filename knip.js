// Finds exports and files of the tools that nothing uses. Entries are the files that are started or loaded by path.
const entries = {
  bench: ["main.ts", "*/main.ts", "benchmarks/*.ts"],
  cli: ["main.ts"],
  "eslint-plugin": [],
  mutation: ["**/main.ts", "**/*-thread.ts", "runner/isolated/set-up.ts", "mutants/stryker/join.ts"],
  testkit: [],
  workshop: ["analysis/*-thread.ts", "sandbox/inside.ts"],
};

export default {
  include: ["files", "exports", "types"],
  ignoreExportsUsedInFile: { interface: true, type: true },
  ignoreWorkspaces: [".", "lessons", "packages/*", "solutions/*"],
  workspaces: Object.fromEntries(
    Object.entries(entries).map(([name, files]) => [
      `tools/${name}`,
      { entry: files.map((file) => `src/${file}`), project: ["src/**/*.ts"] },
    ]),
  ),
};
