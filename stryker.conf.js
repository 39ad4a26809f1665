import { exercises } from "./vitest.solutions.config.js";

/**
 * Stock Stryker over the solutions, as the independent judge of Redbar's own engine. `pnpm mutation` runs both on
 * this file, and fails on a survivor that has no excuse, so there is no `break` threshold here.
 *
 * @type {import("@stryker-mutator/api/core").PartialStrykerOptions}
 */
export default {
  testRunner: "vitest",
  plugins: ["@stryker-mutator/vitest-runner"],
  vitest: { configFile: "vitest.solutions.config.js" },
  // Each mutant gets a new thread that lives for a third of a second, too briefly for V8's usual effort to pay.
  testRunnerNodeArgs: ["--no-opt", "--min-semi-space-size=32", "--max-semi-space-size=32", "--single-threaded-gc"],
  mutate: [...exercises.map((folder) => `${folder}/src/**/*.ts`), "!solutions/*/*/src/given/**"],
  ignorePatterns: ["/*", "!/solutions", "!/package.json", "!/tsconfig.base.json", "!/vitest.solutions.config.js"],
  disableTypeChecks: false,
  cleanTempDir: "always",
  reporters: ["html", "json", "progress"],
  htmlReporter: { fileName: "reports/mutation/mutation.html" },
  jsonReporter: { fileName: "reports/mutation/mutation.json" },
  thresholds: { high: 95, low: 85 },
};
