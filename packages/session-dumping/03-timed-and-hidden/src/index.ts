export type { Clock } from "./given/clock.js";
export type { DumpDestination, Session } from "./given/session.js";
export { HiddenSession } from "./hidden-session.js";
export { TimedSession } from "./timed-session.js";
