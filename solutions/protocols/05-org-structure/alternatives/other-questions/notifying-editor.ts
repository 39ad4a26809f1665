import type { OrgListener } from "./org-listener.js";
import type { OrgEditor } from "./roles.js";

export class NotifyingEditor implements OrgEditor {
  readonly #admin: OrgEditor;
  readonly #audience: OrgListener;

  constructor(editor: OrgEditor, listener: OrgListener) {
    this.#admin = editor;
    this.#audience = listener;
  }

  hire(person: string, manager: string): void {
    this.#admin.hire(person, manager);
    this.#announce((listener) => listener.hired(person, manager));
  }

  move(person: string, manager: string): void {
    this.#admin.move(person, manager);
    this.#announce((listener) => listener.moved(person, manager));
  }

  dismiss(person: string): void {
    this.#admin.dismiss(person);
    this.#announce((listener) => listener.dismissed(person));
  }

  #announce(news: (listener: OrgListener) => void): void {
    try {
      news(this.#audience);
    } catch {
      // The edit is made, and must not look as if it had failed.
    }
  }
}
