export { Basket } from "./basket.js";
export { PriceList } from "./price-list.js";
export { ProductName } from "./product-name.js";
