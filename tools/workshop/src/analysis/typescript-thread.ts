import { preloadTypeScript } from "./preload-typescript.js";
import { serve } from "./serve.js";

const saveBytecode = preloadTypeScript();
const tasks = await import("./tasks.js");

const review: typeof tasks.review = (...args) => {
  const found = tasks.review(...args);
  saveBytecode();
  return found;
};

// Every check needs the language's own types, and the first task is still some way off.
tasks.typeErrors({ root: "/", files: { "index.ts": "" }, packagesFrom: [] });

serve({ ...tasks, review });
