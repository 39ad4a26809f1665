import { Any } from "@redbar/testkit";
import type { Mail } from "../src/index.js";

export function anyAddress(): string {
  return `${Any.string()}@example.com`;
}

export function aMail(details: Partial<Mail> = {}): Mail {
  const [from, to] = [anyAddress(), [anyAddress()]];
  return { from, to, subject: Any.string(), date: Any.date(), text: Any.string(), ...details };
}
