export interface Crew {
  lightHeaters(): void;
  standDown(): void;
  goAndLook(): void;
}
