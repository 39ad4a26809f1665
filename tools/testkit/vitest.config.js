import { defineConfig } from "vitest/config";

// The specs import the built package, since only the bundle has jest-mock-extended wired to Vitest.
export default defineConfig({
  test: {
    include: ["spec/**/*.spec.ts"],
    exclude: ["spec/**/fixtures/**"],
    isolate: false,
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
