/** Right code under other names, split over other files, with a class of the participant's own. */
export const reorganisedCode = {
  "src/index.ts": `export type { Link as Channel } from "./radio/link";
export { Sender as DataDispatch } from "./radio/sender";`,
  "src/radio/link.ts": "export interface Link { open(): void; send(data: Uint8Array): void; close(): void }",
  "src/radio/turn.ts": `import type { Link } from "./link";
export class Turn {
  constructor(readonly link: Link) {}
  take(talk: () => void): void {
    this.link.open();
    try { talk(); } finally { this.link.close(); }
  }
}`,
  "src/radio/sender.ts": `import type { Link } from "./link";
import { Turn } from "./turn";
export class Sender {
  readonly #turn: Turn;
  constructor(link: Link) { this.#turn = new Turn(link); }
  dispatch(data: Uint8Array): void { this.#turn.take(() => this.#turn.link.send(data)); }
}`,
};

const everyRule = `
it("stays quiet", () => {
  const { channel, heard } = aChannel();
  new Subject(channel);
  expect(heard()).toEqual([]);
});
it.each([[[1, 2, 3]], [[]]])("talks about %j", (bytes) => {
  const { channel, heard } = aChannel();
  new Subject(channel).dispatch(new Uint8Array(bytes));
  expect(heard()).toEqual(["open", "send " + bytes, "close"]);
});
it.each([["send", ["open", "send 5", "close"]], ["open", ["open"]]])("outlives a failed %s", (failing, expected) => {
  const { channel, heard } = aChannel(failing);
  expect(() => new Subject(channel).dispatch(new Uint8Array([5]))).toThrow(failing + " failed");
  expect(heard()).toEqual(expected);
});`;

export const specWithFakes = {
  "spec/fakes/fake-channel.ts": `export function aChannel(failing?: string) {
  const log: string[] = [];
  const hear = (message: string, entry = message) => {
    log.push(entry);
    if (message === failing) throw new Error(message + " failed");
  };
  const channel = { open: () => hear("open"), send: (data: Uint8Array) => hear("send", "send " + data), close: () => hear("close") };
  return { channel, heard: () => log };
}`,
  "spec/radio/sender.test.ts": `import { expect, it } from "vitest";
import { Sender as Subject } from "../../src/radio/sender";
import { aChannel } from "../fakes/fake-channel";
${everyRule}`,
};

export const specWithSpies = {
  "spec/spies.spec.ts": `import { expect, it, vi } from "vitest";
import { DataDispatch as Subject } from "../src/index.js";
function aChannel(failing?: string) {
  const spy = (name: string) => vi.fn((_data?: Uint8Array) => { if (name === failing) throw new Error(name + " failed"); });
  const channel = { open: spy("open"), send: spy("send"), close: spy("close") };
  const heard = () =>
    Object.entries(channel)
      .flatMap(([name, { mock }]) => mock.calls.map(([data], index) => ({ at: mock.invocationCallOrder[index], entry: data ? name + " " + data : name })))
      .sort((one, other) => one.at - other.at)
      .map(({ entry }) => entry);
  return { channel, heard };
}
${everyRule}`,
};

export const specOfOwnClass = {
  "spec/turn.spec.ts": `import { expect, it } from "vitest";
import { Turn } from "../src/radio/turn";
it("lets one talk", () => {
  let talked = false;
  new Turn({ open() {}, send() {}, close() {} }).take(() => (talked = true));
  expect(talked).toBe(true);
});`,
};
