export type { Bank } from "./bank.js";
export { bonusFor } from "./bonus.js";
export { GiftCard } from "./gift-card.js";
export { NotEnoughMoney } from "./not-enough-money.js";
