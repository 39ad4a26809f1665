/** A call that a fake got. It is compared, sorted and shown as its line of code, with the arguments as they were then. */
export class Call {
  constructor(
    readonly role: string,
    readonly method: string,
    private readonly args: readonly string[],
  ) {}

  toString(): string {
    return `${this.role}.${this.method}(${this.args.join(", ")})`;
  }
}
