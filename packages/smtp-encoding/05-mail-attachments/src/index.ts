import type { Composer } from "./given/mail.js";
import type { Tokens } from "./given/tokens.js";

export function createComposer(_outside: { tokens: Tokens }): Composer {
  throw new Error("Not implemented");
}
