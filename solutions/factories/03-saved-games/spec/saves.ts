import { setImmediate } from "node:timers/promises";
import { Any, mock } from "@redbar/testkit";
import type { Disk, SaveFile } from "../src/index.js";

/** A field that holds an error can't be read. */
export interface Fields {
  level?: number | Error;
  health?: number | Error;
  items?: string[] | Error;
}

/** Like a real file, it takes a moment over everything, and a read fails if the file is closed before it ends. */
export class FakeSaveFile implements SaveFile {
  readonly closings: ("started" | "finished")[] = [];
  private readonly fields: Record<string, unknown>;

  constructor(fields: Fields = {}) {
    this.fields = {
      level: Any.integer({ min: 1, max: 12 }),
      health: Any.integer({ min: 1, max: 100 }),
      items: Any.arrayOf(Any.string),
      ...fields,
    };
  }

  async readNumber(field: string) {
    const value = await this.read(field);
    return typeof value === "number" ? value : undefined;
  }

  async readList(field: string) {
    const value = await this.read(field);
    return Array.isArray(value) ? [...value] : undefined;
  }

  async close() {
    this.closings.push("started");
    await setImmediate();
    this.closings.push("finished");
  }

  private async read(field: string) {
    await setImmediate();
    if (this.closings.length > 0) throw new Error(`The file was closed before "${field}" was read`);
    if (this.fields[field] instanceof Error) throw this.fields[field];
    return this.fields[field];
  }
}

/** Each opening of the path hands out the next of the files, and one opening too many fails. */
export function aDiskWith(knownPath: string, ...files: SaveFile[]): Disk {
  return {
    open: async (path) => {
      const file = path === knownPath ? files.shift() : undefined;
      if (!file) throw new Error(`Can't open ${path}`);
      return file;
    },
  };
}

export function aDiskThatFailsWith(failure: Error): Disk {
  const disk = mock<Disk>("disk");
  disk.open.mockRejectedValue(failure);
  return disk;
}
