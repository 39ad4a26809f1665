import type { OrgListener } from "./org-listener.js";
import type { OrgEditor } from "./roles.js";

export class NotifyingEditor implements OrgEditor {
  constructor(
    private readonly editor: OrgEditor,
    private readonly listener: OrgListener,
  ) {}

  hire(_person: string, _manager: string): void {
    throw new Error("Not implemented yet");
  }

  move(_person: string, _manager: string): void {
    throw new Error("Not implemented yet");
  }

  dismiss(_person: string): void {
    throw new Error("Not implemented yet");
  }
}
