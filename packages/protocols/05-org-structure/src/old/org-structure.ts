export interface OrgStructure {
  hire(person: string, manager: string): void;
  move(person: string, manager: string): void;
  dismiss(person: string): void;
  managerOf(person: string): string | undefined;
  reportsOf(person: string): readonly string[];
  chainAbove(person: string): readonly string[];
}
