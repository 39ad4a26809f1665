import { Any } from "@redbar/testkit";
import type { Account, Accounts } from "../src/account.js";

export function anActiveAccount(details: Partial<Account> = {}): Account {
  const anything = { id: Any.string(), team: Any.string(), address: Any.string(), wantsNews: Any.boolean() };
  return { ...anything, ...details, isActive: () => true };
}

export function anInactiveAccount(details: Partial<Account> = {}): Account {
  return { ...anActiveAccount(details), isActive: () => false };
}

export function accountsOf(...accounts: Account[]): Accounts {
  return { all: () => accounts };
}
