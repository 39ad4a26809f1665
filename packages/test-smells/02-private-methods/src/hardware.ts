export interface Tub {
  fill(celsius: number): void;
  spray(minutes: number): void;
  drain(): void;
}

export interface Panel {
  showOverload(): void;
}
