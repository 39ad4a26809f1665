import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["spec/**/*.spec.ts"],
    exclude: ["spec/**/fixtures/**"],
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
