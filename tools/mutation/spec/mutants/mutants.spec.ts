// One spec file for them all, since each file that Vitest runs loads the compiler and its libraries afresh.
import "../operators/arguments.examples.js";
import "../operators/commands.examples.js";
import "../operators/failures.examples.js";
import "../operators/loops.examples.js";
import "./agreement.examples.js";
import "./instrument.examples.js";
