export type { Dish } from "./dish.js";
export { Dishwasher } from "./dishwasher.js";
export type { Panel, Tub } from "./hardware.js";
export { QuickProgram } from "./quick-program.js";
export { StandardProgram } from "./standard-program.js";
export type { WashingProgram } from "./washing-program.js";
