import type { Request } from "./request.js";
import type { Syntax } from "./session.js";

const verbs = { "+": "add", "-": "take", "=": "set", "?": "count", "!": "empty" };
const form = /^(?<sign>[-+=?!])(?:(?<amount>[1-9]\d{0,3})\*)?(?<item>[^*]+)$/;
type Parts = { sign: keyof typeof verbs; item: string; amount?: string };

export class CodeSyntax implements Syntax {
  read(line: string): Request | undefined {
    const parts = form.exec(line)?.groups as Parts | undefined;
    if (!parts) return undefined;

    return {
      verb: verbs[parts.sign],
      item: parts.item,
      amount: parts.amount ? Number(parts.amount) : undefined,
    };
  }
}
