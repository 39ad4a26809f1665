export class InvalidPath extends Error {
  override readonly name = "InvalidPath";

  constructor(text: string) {
    super(`${JSON.stringify(text)} is not a path of the kind that is needed here.`);
  }
}
