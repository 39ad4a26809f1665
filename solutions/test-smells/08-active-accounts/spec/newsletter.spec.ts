import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import type { Mailer } from "../src/given/mailer.js";
import { Newsletter } from "../src/newsletter.js";
import { accountsOf, anActiveAccount, anInactiveAccount } from "./accounts.js";

describe("Newsletter", () => {
  it("should go to each active account that wants news", () => {
    // GIVEN
    const [first, second] = [anActiveAccount({ wantsNews: true }), anActiveAccount({ wantsNews: true })];
    const [mailer, text] = [mock<Mailer>("mailer"), Any.string()];

    // WHEN
    new Newsletter(accountsOf(first, second), mailer).send(text);

    // THEN
    expectConversation(mailer).toBeInAnyOrder(() => {
      mailer.send(first.address, text);
      mailer.send(second.address, text);
    });
  });

  it("should skip an account that is inactive, or wants no news", () => {
    // GIVEN
    const accounts = accountsOf(anInactiveAccount({ wantsNews: true }), anActiveAccount({ wantsNews: false }));
    const mailer = mock<Mailer>("mailer");

    // WHEN
    new Newsletter(accounts, mailer).send(Any.string());

    // THEN
    expectConversation(mailer).toBeSilent();
  });
});
