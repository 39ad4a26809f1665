import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["spec/**/*.spec.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // One worker for all files, so that the compiler and its libraries are loaded once.
    isolate: false,
    maxWorkers: 1,
  },
});
