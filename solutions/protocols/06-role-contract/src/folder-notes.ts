import type { Notes } from "./notes.js";

export class FolderNotes implements Notes {
  private readonly prefix: string;

  constructor(
    folder: string,
    private readonly all: Notes,
  ) {
    this.prefix = `${folder}/`;
  }

  write(title: string, text: string): void {
    this.all.write(this.prefix + title, text);
  }

  read(title: string): string | undefined {
    return this.all.read(this.prefix + title);
  }

  remove(title: string): void {
    this.all.remove(this.prefix + title);
  }

  titles(): string[] {
    const paths = this.all.titles().filter((path) => path.startsWith(this.prefix));
    return paths.map((path) => path.slice(this.prefix.length));
  }
}
