import type { Problem, Reason } from "./given/problem.js";
import type { Frame } from "./given/vendor/frame-v2.js";
import { checkLabel, checkMeasurement } from "./values.js";

export const problemsIn = (frame: Frame): Problem[] => [
  ...named("turbine", checkLabel(frame.turbine)),
  ...named("wind", checkMeasurement(frame.wind)),
  ...named("power", checkMeasurement(frame.power)),
  ...named("site", checkLabel(frame.site)),
  ...named("vibration", checkMeasurement(frame.vibration)),
];

const named = (field: string, reason: Reason | null): Problem[] => (reason === null ? [] : [{ field, reason }]);
