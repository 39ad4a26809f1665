export interface Screen {
  printLine(line: string): void;
}

export interface SessionMessage {
  owner: string;
  target: string;
  expires: number;
  urgency: number;
}

export interface Connection {
  send(message: SessionMessage): void;
}

export interface Table {
  insert(row: (string | Date)[]): void;
}
