import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { defineConfig } from "rolldown";

const fromHere = createRequire(import.meta.url);
const fromMockExtended = createRequire(fromHere.resolve("jest-mock-extended"));

const notice = (name, require) => `${name}\n\n${readFileSync(require.resolve(`${name}/LICENSE`), "utf8")}`;

const licenceNotices = {
  name: "licence-notices",
  generateBundle() {
    const notices = [notice("jest-mock-extended", fromHere), notice("fast-deep-equal", fromMockExtended)];
    this.emitFile({ type: "asset", fileName: "THIRD-PARTY-LICENSES.txt", source: notices.join("\n\n") });
  },
};

// jest-mock-extended is bundled because, as a dependency, its peers would install all of Jest for every participant.
export default defineConfig({
  input: ["src/index.ts", "src/exercise.ts", "src/recording.ts", "src/scenarios.ts"],
  platform: "node",
  external: ["vitest", "fast-check"],
  resolve: { alias: { "@jest/globals": fileURLToPath(new URL("src/mocks/jest-globals.ts", import.meta.url)) } },
  plugins: [licenceNotices],
  output: { dir: "dist", cleanDir: true },
});
