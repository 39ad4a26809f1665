import type { Database, Tables } from "../given/vendor/database.js";
import type { Accounts } from "../late-fees.js";
import type { AddressBook } from "./mail-notices.js";

export class DatabaseReaders implements Accounts, AddressBook {
  constructor(private readonly database: Database) {}

  async charge(id: string, cents: number): Promise<void> {
    const { debt_cents } = await this.rowOf(id);
    await this.database.table("readers").update({ id }, { debt_cents: debt_cents + cents });
  }

  async emailOf(id: string): Promise<string> {
    return (await this.rowOf(id)).email;
  }

  private async rowOf(id: string): Promise<Tables["readers"]> {
    const [row] = await this.database.table("readers").select({ id });
    return row as Tables["readers"];
  }
}
