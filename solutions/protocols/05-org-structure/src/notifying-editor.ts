import type { OrgListener } from "./org-listener.js";
import type { OrgEditor } from "./roles.js";

export class NotifyingEditor implements OrgEditor {
  constructor(
    private readonly editor: OrgEditor,
    private readonly listener: OrgListener,
  ) {}

  hire(person: string, manager: string): void {
    this.editor.hire(person, manager);
    this.listener.hired(person, manager);
  }

  move(person: string, manager: string): void {
    this.editor.move(person, manager);
    this.listener.moved(person, manager);
  }

  dismiss(person: string): void {
    this.editor.dismiss(person);
    this.listener.dismissed(person);
  }
}
