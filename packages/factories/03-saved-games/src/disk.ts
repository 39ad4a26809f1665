export interface Disk {
  open(path: string): Promise<SaveFile>;
}

export interface SaveFile {
  readNumber(field: string): Promise<number | undefined>;
  readList(field: string): Promise<string[] | undefined>;
  close(): Promise<void>;
}
