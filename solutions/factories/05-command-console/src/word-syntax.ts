import type { Request } from "./request.js";
import type { Syntax } from "./session.js";

const form = /^(?<verb>\S+)(?: (?<amount>[1-9]\d{0,3}))? (?<item>\S+)$/;
type Parts = { verb: string; item: string; amount?: string };

export class WordSyntax implements Syntax {
  read(line: string): Request | undefined {
    const parts = form.exec(line)?.groups as Parts | undefined;
    if (!parts) return undefined;

    return {
      verb: parts.verb,
      item: parts.item,
      amount: parts.amount ? Number(parts.amount) : undefined,
    };
  }
}
