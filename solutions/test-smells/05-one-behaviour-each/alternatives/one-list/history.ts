export class History {
  readonly #limit: number;
  #pages: string[];
  #at = 0;

  constructor(home: string, limit: number) {
    this.#pages = [home];
    this.#limit = limit;
  }

  current(): string {
    return this.#pages[this.#at];
  }

  visit(page: string): void {
    if (page === this.current()) return;
    this.#pages = [...this.#pages.slice(0, this.#at + 1), page].slice(-(this.#limit + 1));
    this.#at = this.#pages.length - 1;
  }

  back(): void {
    this.#at = Math.max(0, this.#at - 1);
  }

  forward(): void {
    this.#at = Math.min(this.#pages.length - 1, this.#at + 1);
  }
}
