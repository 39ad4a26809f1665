export interface OrgListener {
  hired(person: string, manager: string): void;
  moved(person: string, manager: string): void;
  dismissed(person: string): void;
}
