import type { OrgDirectory, OrgEditor } from "./roles.js";

export class Succession {
  constructor(
    private readonly directory: OrgDirectory,
    private readonly editor: OrgEditor,
  ) {}

  replace(_leaver: string, _successor: string): void {
    throw new Error("Not implemented yet");
  }
}
