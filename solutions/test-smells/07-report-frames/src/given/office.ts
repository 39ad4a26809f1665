export interface Office {
  company(): string;
  /** Whoever is signed in now. */
  user(): string;
  /** Such as `2030-03-01`. */
  today(): string;
  helpDesk(): string;
}

/** An office for tests. */
export function officeWith(details: Record<keyof Office, string>): Office {
  return {
    company: () => details.company,
    user: () => details.user,
    today: () => details.today,
    helpDesk: () => details.helpDesk,
  };
}
