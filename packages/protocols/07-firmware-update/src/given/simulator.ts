/** What the simulators of all makers have in common. */
export class Simulator {
  /** The calls to devices, such as `"A1 write 7,8"`. A call that throws is listed too. */
  readonly calls: string[] = [];
  /** How many of the next checks find that the image is damaged. */
  damagedChecks = 0;
  readonly #failures = new Map<string, Error>();

  constructor(readonly pageSize = 256) {}

  /** From now on, the method with this name throws. */
  failAt(method: string, error: Error): void {
    this.#failures.set(method, error);
  }

  protected record(serial: string, method: string, ...args: (number | Uint8Array)[]): void {
    this.calls.push([serial, method, ...args].join(" "));
    const failure = this.#failures.get(method);
    if (failure) throw failure;
  }

  protected findsDamage(): boolean {
    if (this.damagedChecks === 0) return false;
    this.damagedChecks--;
    return true;
  }
}
