import type { OrgDirectory } from "./roles.js";

export class DeputisingDirectory implements OrgDirectory {
  readonly #people: OrgDirectory;
  readonly #standIns: ReadonlyMap<string, string>;

  constructor(directory: OrgDirectory, deputies: ReadonlyMap<string, string>) {
    this.#people = directory;
    this.#standIns = deputies;
  }

  managerOf(person: string): string | undefined {
    const manager = this.#people.managerOf(person);
    return manager === undefined ? undefined : this.#actingFor(manager, person);
  }

  reportsOf(person: string): readonly string[] {
    return [...this.#people.reportsOf(person)];
  }

  chainAbove(person: string): readonly string[] {
    return this.#people.chainAbove(person).map((manager) => this.#actingFor(manager, person));
  }

  #actingFor(manager: string, person: string): string {
    const deputy = this.#standIns.get(manager);
    return deputy === undefined || deputy === person ? manager : deputy;
  }
}
