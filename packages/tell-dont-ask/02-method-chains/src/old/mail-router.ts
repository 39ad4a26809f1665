import type { Mail, MailDesk } from "./mail.js";

export class MailRouter {
  constructor(
    private readonly desks: ReadonlyMap<string, MailDesk>,
    private readonly translators: MailDesk,
  ) {}

  route(mail: Mail): void {
    const [language] = mail.getSender().getProfile().getLocale().getTag().split("-");
    const desk = this.desks.get(language) ?? this.translators;
    desk.take(mail);
  }
}
