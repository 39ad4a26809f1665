export interface Castle {
  fallsTo(army: number): boolean;
}
