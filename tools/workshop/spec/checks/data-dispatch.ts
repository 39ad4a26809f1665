import path from "node:path";
import { afterAll } from "vitest";
import { Checker, checkoutCatalogue, select } from "../../src/index.js";

export const checkout = path.resolve(import.meta.dirname, "../../../..");
const catalogue = checkoutCatalogue(checkout);
export const exercise = await catalogue.load(select(catalogue, ["data-dispatch"])[0]);
export const solution = exercise.answers.solution;

export const checker = new Checker();
afterAll(() => checker.close());

const contract = { "src/index.ts": solution["src/index.ts"], "src/channel.ts": solution["src/channel.ts"] };

/** The contract's files, with this as the body of `dispatch`. */
export const codeThat = (body) => ({
  ...contract,
  "src/data-dispatch.ts": `import type { Channel } from "./channel.js";
export class DataDispatch {
  constructor(private readonly channel: Channel) {}
  dispatch(data: Uint8Array): void {
    ${body}
  }
}`,
});

export const rightCode = codeThat(
  "this.channel.open(); try { this.channel.send(data); } finally { this.channel.close(); }",
);
export const thoroughSpec = { "spec/data-dispatch.spec.ts": solution["spec/data-dispatch.spec.ts"] };

/** A spec file whose tests start on line 6, and have `channel`, `data` and `dispatch()` to hand. */
export const specOf = (tests, file = "spec/mine.spec.ts") => ({
  [file]: `import { expect, it, vi } from "vitest";
import { DataDispatch } from "../src/index.js";
const data = new Uint8Array([7, 8, 9]);
const aChannel = () => ({ open: vi.fn(), send: vi.fn(), close: vi.fn() });
const dispatched = (channel = aChannel()) => (new DataDispatch(channel).dispatch(data), channel);
${tests}`,
});

export async function verdictOn(files, { of = exercise, ...options } = {}) {
  const dir = path.join(checkout, "no such folder", "Ann [late] é");
  const { verdict } = await checker.check(of, { files, dir }, options);
  const named = Object.fromEntries(verdict.checks.map((check) => [check.name, check]));
  const failed = verdict.checks.filter(({ status }) => status === "failed").map(({ name }) => name);
  return { ...verdict, ...named, failed };
}
