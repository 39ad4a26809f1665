import type { Server } from "./server.js";
import { versionOf } from "./vitest/installation.js";
import { knownDefaults } from "./vitest/plain-lane.js";
import type { Settings } from "./vitest/start-vitest.js";

/** Each kind of server is slow to load for those who need the other. */
export async function startServer(vitestManifest: string, settings: Settings): Promise<Server> {
  const startVite = async (): Promise<Server> =>
    (await import("./vitest/module-server.js")).ModuleServer.start(vitestManifest, settings);
  if (settings.kind === "project" || !knownDefaults.test(versionOf(vitestManifest))) return startVite();
  const { PlainServer } = await import("./plain/plain-server.js");
  return new PlainServer(settings.libraries, startVite);
}
