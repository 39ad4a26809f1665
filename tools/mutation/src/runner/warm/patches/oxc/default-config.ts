import path from "node:path";
import { fileURLToPath } from "node:url";
import type { WorkerConfig } from "../../messages.js";

/** The versions of Vitest whose defaults these are; any other is served by Vite. A test compares them with Vitest's own. */
export const knownDefaults: RegExp = /^4\.1\./;

/** A worker's settings when there is no config. */
export const defaultConfig: WorkerConfig = {
  key: "plain",
  project: "",
  selfContained: true,
  environment: { name: "node", options: null },
  providedContext: {},
  unhandledErrors: "fail",
  env: {},
  execArgv: ["--conditions=node", "--conditions=development"],
  vitest: {
    root: path.resolve(fileURLToPath(new URL("../../../vitest", import.meta.url))).replaceAll(path.sep, "/"),
    name: "",
    mode: "test",
    pool: "forks",
    env: { BASE_URL: "/", MODE: "test", DEV: true, PROD: false },
    isolate: true,
    watch: false,
    globals: false,
    allowOnly: false,
    testTimeout: 5000,
    hookTimeout: 10_000,
    slowTestThreshold: 300,
    maxConcurrency: 5,
    sequence: { hooks: "stack" },
    setupFiles: [],
    tags: [],
    strictTags: true,
    expect: {},
    clearMocks: false,
    mockReset: false,
    restoreMocks: false,
    unstubEnvs: false,
    unstubGlobals: false,
    fakeTimers: { loopLimit: 10_000, shouldClearNativeTimers: true },
    snapshotSerializers: [],
    snapshotOptions: { updateSnapshot: "new", snapshotFormat: {}, expand: false },
    defines: {},
    serializedDefines: "",
    deps: {
      web: { transformAssets: true, transformCss: true, transformGlobPattern: [] },
      optimizer: { ssr: { enabled: false }, client: { enabled: false } },
      moduleDirectories: ["/node_modules/"],
    },
    disableConsoleIntercept: false,
    detectAsyncLeaks: false,
    coverage: { enabled: false },
    inspector: { enabled: false, waitForDebugger: false },
    browser: {},
    experimental: {
      fsModuleCache: false,
      importDurations: { print: false, failOnDanger: false, limit: 0, thresholds: { warn: 100, danger: 500 } },
      viteModuleRunner: true,
      nodeLoader: true,
    },
  },
};
