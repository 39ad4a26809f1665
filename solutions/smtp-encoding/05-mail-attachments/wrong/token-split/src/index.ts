import type { Composer } from "./given/mail.js";
import type { Tokens } from "./given/tokens.js";
import { messageOf } from "./message.js";

export function createComposer({ tokens }: { tokens: Tokens }): Composer {
  return { compose: (mail) => messageOf(mail, tokens) };
}
