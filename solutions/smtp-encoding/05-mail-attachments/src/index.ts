import { fittingEncoding } from "./fitting-encoding.js";
import type { Composer } from "./given/mail.js";
import type { Tokens } from "./given/tokens.js";
import { MimeParts } from "./mime-parts.js";
import { MultipartComposer } from "./multipart-composer.js";

export function createComposer({ tokens }: { tokens: Tokens }): Composer {
  return new MultipartComposer(tokens, new MimeParts(fittingEncoding));
}
