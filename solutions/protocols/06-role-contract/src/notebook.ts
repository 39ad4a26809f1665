import type { Notes } from "./notes.js";

export class Notebook {
  constructor(private readonly notes: Notes) {}

  open(title: string): string {
    return this.notes.read(title) ?? "No such note";
  }

  index(): string[] {
    return this.notes.titles().toSorted();
  }
}
