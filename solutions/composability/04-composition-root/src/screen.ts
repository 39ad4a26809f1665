export interface Screen {
  show(line: string): void;
}
