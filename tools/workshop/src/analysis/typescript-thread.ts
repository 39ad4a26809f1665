import { preloadTypeScript } from "./code-cache.js";
import { serve } from "./serve.js";

const saveBytecode = preloadTypeScript();
const tasks = await import("./tasks.js");

const review: typeof tasks.review = (...args) => {
  const found = tasks.review(...args);
  saveBytecode();
  return found;
};

serve({ ...tasks, review });
