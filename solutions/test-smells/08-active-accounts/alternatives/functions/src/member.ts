import type { AccountRecord } from "./given/vendor/directory.js";

export interface Member {
  id: string;
  team: string;
  address: string;
  wantsNews: boolean;
  active: boolean;
}

export function toMember({ id, team, contact, security, billing }: AccountRecord): Member {
  const active = contact.email.confirmed && !security.locked && isPaidFor(billing);
  return { id, team, address: contact.email.address, wantsNews: contact.wantsNews, active };
}

function isPaidFor(billing: AccountRecord["billing"]): boolean {
  if (billing.sponsorship?.approved && !billing.sponsorship.expired) return true;
  return billing.subscription?.paid === true && !billing.subscription.cancelled;
}
