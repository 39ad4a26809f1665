export type { Bank } from "./bank.js";
export { FlatRateExpert } from "./flat-rate-expert.js";
export { Freelancer } from "./freelancer.js";
export { InstalmentExpert } from "./instalment-expert.js";
export { Landlord } from "./landlord.js";
export type { TaxClient } from "./tax-client.js";
export type { TaxDocuments, TaxExpert } from "./tax-expert.js";
