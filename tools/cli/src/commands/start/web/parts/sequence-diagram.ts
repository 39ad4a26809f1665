// Drawn with HTML and not Mermaid, so that long arguments wrap, no value can be taken for syntax, and two diagrams
// keep their rows level.
import type { ComparedMessage, RecordedCall } from "@redbar/workshop/diagrams";
import { type Content, type Markup, markup } from "../../../../html/markup.js";

export interface MarkedCall extends RecordedCall, Partial<Pick<ComparedMessage, "mark">> {}

const senderOf = ({ sender }: RecordedCall): string => sender ?? "the test";

/** The senders, then the mocks, each in the order in which they first appear. */
class Lifelines {
  readonly #senders: string[];
  readonly #roles: string[];

  constructor(calls: readonly RecordedCall[]) {
    this.#senders = [...new Set(calls.map(senderOf))];
    this.#roles = [...new Set(calls.map(({ role }) => role))];
  }

  get count(): number {
    return this.#senders.length + this.#roles.length;
  }

  ends(call: RecordedCall): [from: number, to: number] {
    return [this.#senders.indexOf(senderOf(call)), this.#senders.length + this.#roles.indexOf(call.role)];
  }

  heads(): Markup {
    const names = [...this.#senders, ...this.#roles].map((name) => name.split(/(?<=\p{Ll})(?=\p{Lu})|(?<=[-. ])/u));
    const heads = names.map(
      (words, at) =>
        markup`<span><b class="${at < this.#senders.length ? "sender" : "mock"}">${words.map((word) => markup`${word}<wbr>`)}</b></span>`,
    );
    // The letters shrink until the longest word fits over its lifeline.
    const letters = Math.max(...names.flat().map((word) => word.length));
    return markup`<div class="heads" aria-hidden="true" style="--letters:${letters}">${heads}</div>`;
  }
}

export function sequenceDiagram(calls: readonly RecordedCall[]): Markup {
  const lifelines = new Lifelines(calls);
  const rows = calls.map((call, at) => [
    call.during &&
      call.during !== calls[at - 1]?.during &&
      markup`<div class="row"><p class="during">during ${call.during}()</p></div>`,
    row(call, lifelines),
  ]);
  return markup`<div class="scroller" tabindex="0"><figure class="sequence" style="--lines:${lifelines.count}">${lifelines.heads()}${rows}</figure></div>`;
}

/** A call marked `-` stands on the left alone, and one marked `+` on the right. */
export function sideBySide(calls: readonly MarkedCall[], titles: [left: string, right: string]): Markup {
  const lifelines = new Lifelines(calls);
  const pairs = pairsOf(calls);
  const sides = titles.map((title, side) => {
    const rows = pairs.map((pair) => row(pair[side], lifelines, pair[1 - side]));
    return markup`<figure class="sequence"><figcaption>${title}</figcaption>${lifelines.heads()}${rows}</figure>`;
  });
  return markup`<div class="scroller" tabindex="0"><div class="side-by-side" style="--lines:${lifelines.count};--rows:${pairs.length + 2}">${sides}</div></div>`;
}

/** A call that was sent in place of another stands level with it. */
function pairsOf(calls: readonly MarkedCall[]): (MarkedCall | undefined)[][] {
  const pairs: (MarkedCall | undefined)[][] = [];
  let firstOpen = 0;
  for (const call of calls) {
    if (call.mark !== "-" && call.mark !== "+") {
      firstOpen = pairs.push([call, call]);
      continue;
    }
    const side = call.mark === "-" ? 0 : 1;
    const open = pairs.slice(firstOpen).find((pair) => !pair[side]);
    if (open) open[side] = call;
    else pairs.push(side === 0 ? [call, undefined] : [undefined, call]);
  }
  return pairs;
}

function row(call: MarkedCall | undefined, lifelines: Lifelines, opposite?: MarkedCall): Content {
  if (!call) return markup`<div class="row"></div>`;
  const { role, method, args, answer, mark } = call;
  const [from, to] = lifelines.ends(call);
  const wrong = { "-": "missing", "+": "extra", " ": "" }[mark ?? " "];
  const word = opposite?.role === role && opposite.method === method ? "differs" : wrong;
  return markup`<div class="row ${wrong}" style="--from:${from};--to:${to}">
    <p class="message"><span class="unseen">${senderOf(call)} to ${role}: </span><code><b>${method || role}</b>(${args})</code>${wrong && markup` <em>${word}</em>`}</p>
    <div class="arrow"></div>
    ${answer && markup`<p class="message answer ${answer.kind}"><span class="unseen">It answers: </span><code>${answer.kind === "threw" && "throws "}${answer.value}</code></p><div class="arrow back ${answer.kind}"></div>`}
  </div>`;
}
