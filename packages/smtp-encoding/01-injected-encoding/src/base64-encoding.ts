import type { Encoding } from "./encoding.js";

export class Base64Encoding implements Encoding {
  readonly name: string = "not named yet";

  encode(_text: string): string {
    throw new Error("Not implemented yet");
  }
}
