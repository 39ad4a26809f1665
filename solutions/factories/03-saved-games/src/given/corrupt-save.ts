export class CorruptSave extends Error {
  constructor(readonly field: string) {
    super(`The saved ${field} is missing or out of range`);
  }
}
