export interface Tokens {
  /** 24 letters and digits that have never been used before, in any mail or file. */
  next(): string;
}

/** For tests. The real tokens are random. */
export class CountingTokens implements Tokens {
  readonly taken: string[] = [];

  next(): string {
    const token = `token${String(this.taken.length + 1).padStart(19, "0")}`;
    this.taken.push(token);
    return token;
  }
}
