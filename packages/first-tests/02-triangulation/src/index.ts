export { bestRun, sum } from "./profits.js";
