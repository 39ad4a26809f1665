import { AllOf, Shouting, Silence } from "./announcers.js";
import { type Announcer, Match } from "./match.js";

export function cupFinal(stadium: Announcer, radio: Announcer): Match {
  return new Match(new AllOf([stadium, new Shouting(radio)]));
}

export function trainingGame(): Match {
  return new Match(new Silence());
}
