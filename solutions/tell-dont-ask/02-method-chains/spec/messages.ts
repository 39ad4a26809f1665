import { mock } from "@redbar/testkit";
import type { Language, Message } from "../src/index.js";

/** A kind of message that no code in `src/` has heard of. */
export function aMessageIn(...languages: Language[]): Message {
  const message = mock<Message>("message");
  message.wasWrittenIn.mockImplementation((language) => languages.includes(language));
  return message;
}
