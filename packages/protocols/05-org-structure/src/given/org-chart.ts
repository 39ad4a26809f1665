import type { OrgDirectory, OrgEditor } from "../roles.js";

export class OrgChart implements OrgEditor, OrgDirectory {
  private readonly managers = new Map<string, string>();

  constructor(private readonly head: string) {}

  hire(person: string, manager: string): void {
    if (this.employs(person)) {
      throw new Error(`${person} already works here`);
    }
    this.requireEmployed(manager);
    this.managers.set(person, manager);
  }

  move(person: string, manager: string): void {
    this.requireEmployed(person);
    this.requireEmployed(manager);
    if ([manager, ...this.chainAbove(manager)].includes(person)) {
      throw new Error(`${person} would be above themselves`);
    }
    this.managers.set(person, manager);
  }

  dismiss(person: string): void {
    this.requireEmployed(person);
    if (person === this.head || this.reportsOf(person).length > 0) {
      throw new Error(`${person} is still in charge of others`);
    }
    this.managers.delete(person);
  }

  managerOf(person: string): string | undefined {
    return this.managers.get(person);
  }

  reportsOf(person: string): readonly string[] {
    return [...this.managers.keys()].filter((other) => this.managerOf(other) === person);
  }

  chainAbove(person: string): readonly string[] {
    const manager = this.managerOf(person);
    return manager === undefined ? [] : [manager, ...this.chainAbove(manager)];
  }

  private employs(person: string): boolean {
    return person === this.head || this.managers.has(person);
  }

  private requireEmployed(person: string): void {
    if (!this.employs(person)) {
      throw new Error(`${person} does not work here`);
    }
  }
}
