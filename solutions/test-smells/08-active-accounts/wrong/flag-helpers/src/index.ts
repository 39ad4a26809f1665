import { makeClub } from "./club.js";
import type { Club } from "./given/club.js";
import type { Mailer } from "./given/mailer.js";
import type { Directory } from "./given/vendor/directory.js";
export function createClub({ directory, mailer }: { directory: Directory; mailer: Mailer }): Club {
  return makeClub(directory, mailer);
}
