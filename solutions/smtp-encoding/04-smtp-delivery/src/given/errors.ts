export class SmtpRefusal extends Error {
  override readonly name = "SmtpRefusal";

  constructor(
    readonly code: number,
    readonly lines: readonly string[],
  ) {
    super(`The server refused the mail: ${code} ${lines.join(" ")}`);
  }
}

export class UnsafeHeader extends Error {
  override readonly name = "UnsafeHeader";

  constructor() {
    super("An address or a subject cannot hold a line break.");
  }
}
