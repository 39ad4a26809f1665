import type { Files } from "@redbar/mutation";
import type { Topic } from "../../exercises/exercise.js";
import { asJson } from "../json.js";
import { isOurs, type Ranges, sorted } from "../packages/tool.js";
import type { VendoredPackages } from "../packages/vendored.js";
import { pinned } from "./pinned-versions.js";

export const scripts = { start: "redbar start", test: "redbar check --all" };

/** What the topics import from a registry. */
export function librariesOf(topics: readonly Topic[]): Ranges {
  return sorted(Object.assign({}, ...topics.map((topic) => topic.dependencies)) as Ranges, (name) => !isOurs(name));
}

const gitignore = `node_modules/
/reports/

# Yours alone: progress, and the work that a reset saved.
/.redbar/progress*
/.redbar/saved/
/.redbar/origin.json
/.redbar/*.lock

# Redbar itself, whatever your global ignore file says.
!/.redbar/packages/*.tgz
`;

const gitattributes = `* text=auto eol=lf
*.pack binary
*.tgz binary
/.redbar/** linguist-generated
`;

const workflow = `name: Check

on: [push, pull_request, workflow_dispatch]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 22
      - run: npm install
      - run: npx redbar check --all --github
`;

/** What npm, pnpm, git and GitHub read. */
export function projectFiles(vendored: VendoredPackages, topics: readonly Topic[]): Files {
  const { dependencies, overrides } = pinned({ ...librariesOf(topics), ...vendored.dependencies }, [
    ...topics.flatMap(({ versions = [] }) => versions),
    ...vendored.versions,
  ]);
  const overridesInYaml = Object.entries(overrides).map(([library, version]) => `\n  "${library}": "${version}"`);
  return {
    "package.json": asJson({
      name: "redbar-exercises",
      private: true,
      type: "module",
      engines: { node: ">=20.19" },
      scripts,
      devDependencies: sorted(dependencies),
      overrides,
    }),
    "pnpm-workspace.yaml": `# Keeps pnpm from taking this folder for a part of a workspace above it.
packages: []

# The versions that the exercises were checked with. npm reads the same list from package.json.
overrides:${overridesInYaml.join("") || " {}"}
`,
    ".gitignore": gitignore,
    ".gitattributes": gitattributes,
    ".github/workflows/check.yml": workflow,
  };
}
