import type { MockInstance, MockSettledResult } from "vitest";
import { standInName } from "../mocks/stand-in.js";
import type { ComparedMessage, Conversation, RecordedCall } from "./conversation.js";
import { currentSender } from "./sender.js";
import { shownMessage, shownValue } from "./shown.js";

const mostCalls = 200;

/** Writes down the conversation of one test. */
export class TestRecorder {
  mismatch: ComparedMessage[] | undefined;
  readonly #calls: (() => RecordedCall)[] = [];
  #omitted = 0;
  /** The different mocks that have each name. */
  readonly #namesakes = new Map<string, unknown[]>();

  constructor(private readonly root: string) {}

  /** The arguments are shown at once, since they may change. The receiver and the answer are known only later. */
  hear(spy: MockInstance, name: string, args: unknown[], index: number): void {
    if (this.#calls.length === mostCalls) return void this.#omitted++;
    const call = { ...shownMessage(name, args), ...currentSender(this.root) };
    const { contexts, settledResults } = spy.mock;
    this.#calls.push(() => ({
      ...call,
      role: this.#distinct(call.role, call.method ? ownerOf(spy, call.method, contexts[index]) : spy),
      answer: answerOf(settledResults[index]),
    }));
  }

  finish(): Conversation {
    return { calls: this.#calls.map((call) => call()), omitted: this.#omitted, mismatch: this.mismatch };
  }

  /** A second mock of the same name is such as `listener 2`. */
  #distinct(role: string, mock: unknown): string {
    if (mock === undefined) return role;
    const known = this.#namesakes.get(role) ?? [];
    if (!known.includes(mock)) this.#namesakes.set(role, (known.push(mock), known));
    return known[0] === mock ? role : `${role} ${known.indexOf(mock) + 1}`;
  }
}

/** Unknown for a method that was taken from its object and called alone. */
function ownerOf(spy: MockInstance, method: string, receiver: unknown): unknown {
  const held: unknown = Object.getOwnPropertyDescriptor(Object(receiver), method)?.value;
  return held === spy || standInName(receiver) !== undefined ? receiver : undefined;
}

function answerOf(result: MockSettledResult<unknown> | undefined): RecordedCall["answer"] {
  if (result?.type === "rejected") return { kind: "threw", value: shownValue(result.value) };
  return result?.value === undefined ? undefined : { kind: "returned", value: shownValue(result.value) };
}
