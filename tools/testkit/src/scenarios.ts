export { default as fc } from "fast-check";
export { awkward } from "./scenarios/awkward.js";
export { type Outcome, outcomeOf, watch } from "./scenarios/outcome.js";
export { playScenarios } from "./scenarios/play-scenarios.js";
export { type Difference, type PlayOptions, type Scenario, scenario, type World } from "./scenarios/scenario.js";
