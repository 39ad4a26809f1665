export type { Item } from "./item.js";
export { postageFor } from "./postage.js";
