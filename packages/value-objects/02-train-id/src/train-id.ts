export class TrainId {
  private constructor(_text: string) {}

  static parse(_text: string | null | undefined): TrainId {
    throw new Error("Not implemented yet");
  }

  equals(_other: unknown): boolean {
    throw new Error("Not implemented yet");
  }

  key(): string {
    throw new Error("Not implemented yet");
  }

  toString(): string {
    throw new Error("Not implemented yet");
  }

  toJSON(): string {
    throw new Error("Not implemented yet");
  }
}
