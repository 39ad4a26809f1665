import { Any } from "@redbar/testkit";
import { type Office, officeWith } from "../src/given/office.js";

export function anyOffice(): Office {
  return officeWith({ company: Any.string(), user: Any.string(), today: Any.string(), helpDesk: Any.string() });
}
