import type { OrgDirectory, OrgEditor } from "./roles.js";

export class Succession {
  readonly #people: OrgDirectory;
  readonly #admin: OrgEditor;

  constructor(directory: OrgDirectory, editor: OrgEditor) {
    this.#people = directory;
    this.#admin = editor;
  }

  replace(leaver: string, successor: string): void {
    const chain = this.#people.chainAbove(leaver);
    if (chain.length === 0) throw new Error(`Only the board can replace ${leaver}`);
    const team = this.#people.reportsOf(leaver).toReversed();
    this.#admin.hire(successor, chain[0]);
    team.forEach((member) => this.#admin.move(member, successor));
    this.#admin.dismiss(leaver);
  }
}
