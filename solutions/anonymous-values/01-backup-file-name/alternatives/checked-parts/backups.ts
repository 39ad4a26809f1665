export const KEPT_VERSIONS: number = 5;

export class Backups {
  readonly #machine: string;
  readonly #owner: string;

  constructor(host: string, user: string) {
    for (const part of [host, user]) {
      if (part === "" || part.includes("/")) throw new RangeError(`Not fit for a file name: "${part}"`);
    }
    this.#machine = host;
    this.#owner = user;
  }

  fileName(version: number): string {
    if (!Number.isInteger(version) || version < 0) throw new RangeError(`Not a version: ${version}`);
    return ["backup", this.#machine, this.#owner, version].join("_") + ".zip";
  }

  restoreFolder(version: number): string {
    return ["restored", this.#owner, this.#machine, version].join("/");
  }

  obsoleteAfter(version: number): string | undefined {
    const old = version - KEPT_VERSIONS;
    return old >= 0 ? this.fileName(old) : undefined;
  }
}
