export interface Line {
  item: string;
  quantity: number;
  cents: number;
}

/** Each document sends `begin`, then its lines, then `end`. */
export interface Destination {
  begin(number: string, customer: string): void;
  line(line: Line): void;
  end(totalCents: number): void;
}

export interface Document {
  dumpInto(destination: Destination): void;
}

export function sumOf(lines: readonly Line[]): number {
  return lines.reduce((sum, { cents }) => sum + cents, 0);
}
