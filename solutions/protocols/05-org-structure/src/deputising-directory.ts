import type { OrgDirectory } from "./roles.js";

export class DeputisingDirectory implements OrgDirectory {
  /** @param deputies For each person who is away, the one who stands in for them. */
  constructor(
    private readonly directory: OrgDirectory,
    private readonly deputies: ReadonlyMap<string, string>,
  ) {}

  managerOf(person: string): string | undefined {
    return this.chainAbove(person).at(0);
  }

  reportsOf(person: string): readonly string[] {
    return this.directory.reportsOf(person);
  }

  chainAbove(person: string): readonly string[] {
    return this.directory.chainAbove(person).map((manager) => {
      const standIn = this.deputies.get(manager) ?? manager;
      return standIn === person ? manager : standIn;
    });
  }
}
