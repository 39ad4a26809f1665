/** The solutions' folders: all of them, unless `pnpm mutation` or `pnpm bench` was given names. */
export const exercises = process.env.REDBAR_SOLUTIONS?.split(",") ?? ["solutions/*/*"];

/**
 * Stryker looks at tests alone. When a mutant makes a module throw on import, or leaves a rejection unhandled,
 * `vitest run` is red with no failed test, and Stryker would report a survivor or an error. This shows it a test.
 */
const failuresOutsideTests = {
  onTestRunEnd(modules, unhandledErrors) {
    for (const { task: file } of modules) {
      const errors = [...(file.result?.errors ?? []), ...unhandledErrors];
      if (errors.length > 0)
        file.tasks.push({
          type: "test",
          name: "(outside any test)",
          mode: "run",
          file,
          result: { state: "fail", errors },
        });
    }
  },
};

/** All the reference specs as one Vitest project, for mutation testing. */
export default {
  test: {
    include: exercises.map((folder) => `${folder}/spec/**/*.spec.ts`),
    // Stryker starts a worker for each mutant. The spec files of that mutant can share it.
    isolate: false,
    server: { deps: { external: [/\/testkit\/dist\//] } },
    reporters: [failuresOutsideTests],
    cache: false,
    env: { REDBAR_SEED: process.env.REDBAR_SEED ?? "1" },
  },
};
