import type { CarPark } from "./given/car-park.js";
import type { Outside } from "./given/outside.js";

export function createCarPark(_outside: Outside): CarPark {
  throw new Error("Not implemented");
}
