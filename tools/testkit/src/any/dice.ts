import { createHash } from "node:crypto";

/** Random choices that depend on the seed alone. */
export class Dice {
  #block: Buffer;
  #offset = 0;

  constructor(seed: string) {
    this.#block = hashOf(seed);
  }

  /** Both ends included. */
  between(min: number, max: number): number {
    if (this.#offset + 8 > this.#block.length) [this.#block, this.#offset] = [hashOf(this.#block), 0];
    const roll = this.#block.readBigUInt64BE(this.#offset);
    this.#offset += 8;
    return Number(BigInt(min) + (roll % (BigInt(max) - BigInt(min) + 1n)));
  }

  pick<T>(choices: ArrayLike<T>): T {
    return choices[this.between(0, choices.length - 1)] as T;
  }
}

function hashOf(data: string | Buffer): Buffer {
  return createHash("sha512").update(data).digest();
}
