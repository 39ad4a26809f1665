import type { Account, Accounts } from "./account.js";
import type { Directory } from "./given/vendor/directory.js";
import { RecordedAccount } from "./recorded-account.js";

export class DirectoryAccounts implements Accounts {
  constructor(private readonly directory: Directory) {}

  all(): Account[] {
    return this.directory.records().map((record) => new RecordedAccount(record));
  }
}
