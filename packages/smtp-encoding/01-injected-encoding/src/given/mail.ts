export interface Letter {
  readonly from: string;
  readonly to: string;
  /** A BCP 47 tag, such as `pl` or `pt-BR`. */
  readonly language: string;
  readonly text: string;
}

export interface Transport {
  submit(message: string): void;
}
