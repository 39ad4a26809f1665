export type { Crew } from "./crew.js";
export { type Forecast, ForecastUnavailable } from "./forecast.js";
export { FrostGuard } from "./frost-guard.js";
export { SkyForecast } from "./sky-forecast.js";
