export type { Channel } from "./channel.js";
export { DataDispatch } from "./data-dispatch.js";
