import type { OrgDirectory, OrgEditor } from "./roles.js";

export class Succession {
  constructor(
    private readonly directory: OrgDirectory,
    private readonly editor: OrgEditor,
  ) {}

  replace(leaver: string, successor: string): void {
    const manager = this.directory.managerOf(leaver);
    if (manager === undefined) {
      throw new Error(`Only the board can replace ${leaver}`);
    }
    this.editor.hire(successor, manager);
    for (const report of this.directory.reportsOf(leaver)) {
      this.editor.move(report, successor);
    }
    this.editor.dismiss(leaver);
  }
}
