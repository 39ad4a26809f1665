export { CommandLine, type Shell } from "./command-line.js";
export { type Session, SessionStore } from "./session-store.js";
export { type Observer, ThresholdObserver } from "./threshold-observer.js";
export { WordCounter } from "./word-counter.js";
