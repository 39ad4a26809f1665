export { Checkout } from "./checkout.js";
export { Basket, type Line } from "./given/basket.js";
export { Money } from "./given/money.js";
export type { Payments, PriceList, Receipts, Warehouse } from "./roles.js";
