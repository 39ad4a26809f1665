import type { Notes } from "./notes.js";

/** An entry with no text says that the note was removed. */
interface Entry {
  title: string;
  text?: string;
}

export class JournalNotes implements Notes {
  private readonly entries: Entry[] = [];

  write(title: string, text: string): void {
    this.entries.push({ title, text });
  }

  read(title: string): string | undefined {
    return this.entries.findLast((entry) => entry.title === title)?.text;
  }

  remove(title: string): void {
    this.entries.push({ title });
  }

  titles(): string[] {
    const mentioned = new Set(this.entries.map(({ title }) => title));
    return [...mentioned].filter((title) => this.read(title) !== undefined);
  }
}
