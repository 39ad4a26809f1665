export interface Encoding {
  /** What the `Content-Transfer-Encoding` header calls it. */
  readonly name: string;
  encode(text: string): string;
}
