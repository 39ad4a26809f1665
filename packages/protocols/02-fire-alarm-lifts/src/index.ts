export type { FirePanel } from "./fire-panel.js";
export { LiftRecall } from "./lift-recall.js";
export type { Lift } from "./lift.js";
