export { Handheld } from "./handheld.js";
export type { Pager } from "./pager.js";
export type { Radio, UserList } from "./radio.js";
export { Repeater } from "./repeater.js";
export { TalkGroup } from "./talk-group.js";
export { VehicleRadio } from "./vehicle-radio.js";
