export { Journey, type Stop } from "./journey.js";
