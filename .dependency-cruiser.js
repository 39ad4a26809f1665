// Which way imports may point in the tools. An import of a type counts like any other.
const mayImport = {
  cli: ["workshop", "mutation"],
  workshop: ["mutation", "eslint-plugin", "testkit"],
  mutation: [],
  "eslint-plugin": [],
  testkit: [],
};

const forbid = (name, from, to) => ({ name, severity: "error", from: { path: from }, to });

export default {
  forbidden: [
    forbid("no-circle", "^tools/", { circular: true }),
    forbid("no-progress-in-folders", "^tools/workshop/src/folders/", {
      path: "^tools/workshop/src/(progress|steps|workplace)/",
    }),
    forbid("no-path-into-another-package", "^tools/([^/]+)/", {
      dependencyTypes: ["local"],
      path: "^tools/",
      pathNot: "^tools/$1/",
    }),
    ...Object.entries(mayImport).map(([name, allowed]) =>
      forbid(`${name}-imports-one-way`, `^tools/${name}/`, {
        path: "^(tools|@redbar)/",
        pathNot: `^(tools|@redbar)/(${[name, ...allowed].join("|")})(/|$)`,
      }),
    ),
  ],
  options: {
    exclude: "^tools/[^/]+/(spec|bin|curriculum|[^/]+\\.js$)",
    doNotFollow: "node_modules|/dist/",
    tsPreCompilationDeps: true,
  },
};
