/** What administrators do to the chart. */
export interface OrgEditor {
  hire(person: string, manager: string): void;
  move(person: string, manager: string): void;
  dismiss(person: string): void;
}

/** What other programs ask of it. */
export interface OrgDirectory {
  managerOf(person: string): string | undefined;
  reportsOf(person: string): readonly string[];
  /** The person's manager, that one's manager, and so on to the top. */
  chainAbove(person: string): readonly string[];
}
