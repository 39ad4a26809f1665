import { setImmediate as nextTurn } from "node:timers/promises";
import { deskOver } from "../src/desk.js";
import { realRecords } from "./records.js";

export function aDesk(today: string, queue?: string[]) {
  const { records } = realRecords(queue);
  const sent: [email: string, text: string][] = [];
  const send = async (email: string, text: string) => {
    await nextTurn();
    sent.push([email, text]);
  };
  return { desk: deskOver(records, send, () => today), records, sent };
}
