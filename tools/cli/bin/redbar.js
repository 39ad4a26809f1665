#!/usr/bin/env node
import "./node-check.js";

import("../dist/main.js").catch((error) => {
  if (error.code !== "ERR_MODULE_NOT_FOUND") throw error;
  console.error(
    `Redbar is not wholly installed: ${error.message}\n` +
      "Run `npm install` in your folder, or `npx -y pnpm@12 build` in the workshop's checkout.",
  );
  process.exitCode = 2;
});
