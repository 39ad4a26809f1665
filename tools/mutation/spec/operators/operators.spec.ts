// One spec file for them all, since each file that Vitest runs loads the compiler afresh.
import "./arguments.examples.js";
import "./commands.examples.js";
import "./failures.examples.js";
import "./loops.examples.js";
