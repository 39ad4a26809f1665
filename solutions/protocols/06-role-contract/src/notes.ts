export interface Notes {
  write(title: string, text: string): void;
  read(title: string): string | undefined;
  remove(title: string): void;
  titles(): string[];
}
