import { MemoryGateway } from "../src/given/vendor/mail-gateway.js";
import type * as Edge from "../src/index.js";
import { storageOf } from "./storage.js";

/** The library's data, whichever store holds it. `note` stands for a field that the brief does not show. */
export interface Data {
  loans: { id: string; book: string; reader: string; due: string; returned: string | null; note: string }[];
  readers: { id: string; email: string; owes: number; note: string }[];
  queues: Record<string, string[]>;
}

export const ann = { id: "r1", email: "ann@example.com", owes: 40, note: "likes maps" };
export const bob = { id: "r2", email: "bob@example.com", owes: 7, note: "" };
export const cem = { id: "r3", email: "cem@example.com", owes: 0, note: "" };
export const loan = { id: "l1", book: "b7", reader: "r1", due: "2030-03-01", returned: null, note: "torn cover" };
const otherLoan = { ...loan, id: "l0", book: "b8", reader: "r2", due: "2030-01-01" };

/** What matters comes last, so that code which takes the first row is found out. */
export function dataWith(parts: Partial<Data> = {}): Data {
  return { loans: [otherLoan, loan], readers: [cem, bob, ann], queues: {}, ...parts };
}

export function openLibrary({ createReturnDesk }: typeof Edge, data: Data, now: string) {
  const { outside, read } = storageOf(data);
  const mail = new MemoryGateway();
  const clock = { time: now, now: () => new Date(clock.time) };
  return {
    desk: createReturnDesk({ ...outside, mail, clock }),
    clock,
    data: read,
    owed: (id: string) => read().readers.find((reader) => reader.id === id)?.owes,
    recipients: () => mail.sent.flatMap(({ rcpt }) => rcpt).sort(),
    textsTo: (email: string) => mail.sent.filter(({ rcpt }) => rcpt.includes(email)).map(({ text }) => text),
  };
}

export function amount(euros: string): RegExp {
  return new RegExp(`(?<!\\d)${euros.replace(".", "\\.")}(?!\\d)`);
}
