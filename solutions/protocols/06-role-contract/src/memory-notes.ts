import type { Notes } from "./notes.js";

export class MemoryNotes implements Notes {
  private readonly texts = new Map<string, string>();

  write(title: string, text: string): void {
    this.texts.set(title, text);
  }

  read(title: string): string | undefined {
    return this.texts.get(title);
  }

  remove(title: string): void {
    this.texts.delete(title);
  }

  titles(): string[] {
    return [...this.texts.keys()];
  }
}
