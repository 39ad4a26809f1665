import { Any } from "@redbar/testkit";
import type { DumpDestination } from "../src/index.js";

export interface Facts {
  owner?: string;
  target?: string;
  expiryTime?: Date;
}

export function anyFacts(): Required<Facts> {
  return { owner: Any.string(), target: Any.string(), expiryTime: Any.date() };
}

export function tell({ owner, target, expiryTime }: Facts, destination: DumpDestination): void {
  if (owner !== undefined) destination.acceptOwner(owner);
  if (target !== undefined) destination.acceptTarget(target);
  if (expiryTime !== undefined) destination.acceptExpiryTime(expiryTime);
}

export function dump(facts: Facts, destination: DumpDestination): void {
  tell(facts, destination);
  destination.done();
}
