import type { OrgDirectory } from "./roles.js";

export class DeputisingDirectory implements OrgDirectory {
  /** @param deputies For each person who is away, the one who stands in for them. */
  constructor(
    private readonly directory: OrgDirectory,
    private readonly deputies: ReadonlyMap<string, string>,
  ) {}

  managerOf(_person: string): string | undefined {
    throw new Error("Not implemented yet");
  }

  reportsOf(_person: string): readonly string[] {
    throw new Error("Not implemented yet");
  }

  chainAbove(_person: string): readonly string[] {
    throw new Error("Not implemented yet");
  }
}
