import { Any, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { MailRouter } from "../../src/old/mail-router.js";
import type { Locale, Mail, MailDesk, Profile, Sender } from "../../src/old/mail.js";

describe("MailRouter", () => {
  it("should give mail to the desk of its sender's language", () => {
    // GIVEN
    const mail = mock<Mail>("mail");
    const sender = mock<Sender>("sender");
    const profile = mock<Profile>("profile");
    const locale = mock<Locale>("locale");
    mail.getSender.mockReturnValue(sender);
    sender.getProfile.mockReturnValue(profile);
    profile.getLocale.mockReturnValue(locale);
    locale.getTag.mockReturnValue("de-AT");
    const german = mock<MailDesk>("german");

    // WHEN
    new MailRouter(new Map([["de", german]]), Any.role<MailDesk>()).route(mail);

    // THEN
    expect(german.take).toHaveBeenCalledWith(mail);
  });

  it("should give mail in any other language to the translators", () => {
    // GIVEN
    const mail = mock<Mail>("mail");
    const sender = mock<Sender>("sender");
    const profile = mock<Profile>("profile");
    const locale = mock<Locale>("locale");
    mail.getSender.mockReturnValue(sender);
    sender.getProfile.mockReturnValue(profile);
    profile.getLocale.mockReturnValue(locale);
    locale.getTag.mockReturnValue("pt-BR");
    const translators = mock<MailDesk>("translators");

    // WHEN
    new MailRouter(new Map([["de", Any.role<MailDesk>()]]), translators).route(mail);

    // THEN
    expect(translators.take).toHaveBeenCalledWith(mail);
  });
});
