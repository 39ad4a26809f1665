// Node 20 cannot run TypeScript, so this loads main.ts with Vite, which comes with Vitest.
import { createViteServer } from "vitest/node";

const vite = await createViteServer({
  root: import.meta.dirname,
  configFile: false,
  optimizeDeps: { noDiscovery: true },
  server: { middlewareMode: true, watch: null, ws: false },
});
const { main } = await vite.ssrLoadModule("/main.ts");
await vite.close();
await main(process.argv.slice(2));
