import type { OrgListener } from "../org-listener.js";
import type { OrgStructure } from "./org-structure.js";

export class NotifyingStructure implements OrgStructure {
  constructor(
    private readonly structure: OrgStructure,
    private readonly listener: OrgListener,
  ) {}

  hire(person: string, manager: string): void {
    this.structure.hire(person, manager);
    this.listener.hired(person, manager);
  }

  move(person: string, manager: string): void {
    this.structure.move(person, manager);
    this.listener.moved(person, manager);
  }

  dismiss(person: string): void {
    this.structure.dismiss(person);
    this.listener.dismissed(person);
  }

  managerOf(person: string): string | undefined {
    return this.structure.managerOf(person);
  }

  reportsOf(person: string): readonly string[] {
    return this.structure.reportsOf(person);
  }

  chainAbove(person: string): readonly string[] {
    return this.structure.chainAbove(person);
  }
}
