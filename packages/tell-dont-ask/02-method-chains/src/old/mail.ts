export interface Mail {
  getSender(): Sender;
}

export interface Sender {
  getProfile(): Profile;
}

export interface Profile {
  getLocale(): Locale;
}

export interface Locale {
  /** Such as `de-AT`. */
  getTag(): string;
}

export interface MailDesk {
  take(mail: Mail): void;
}
