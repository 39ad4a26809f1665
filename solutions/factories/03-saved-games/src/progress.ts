import type { SaveFile } from "./disk.js";
import { CorruptSave } from "./given/corrupt-save.js";
import { FULL_HEALTH } from "./given/hero.js";
import { LAST_LEVEL } from "./given/journey.js";

export interface Progress {
  readonly level: number;
  readonly health: number;
  readonly items: readonly string[];
}

export async function progressIn(file: SaveFile): Promise<Progress> {
  return {
    level: await numberUpTo(LAST_LEVEL, "level", file),
    health: await numberUpTo(FULL_HEALTH, "health", file),
    items: (await file.readList("items")) ?? [],
  };
}

async function numberUpTo(highest: number, field: string, file: SaveFile): Promise<number> {
  const value = await file.readNumber(field);
  if (value === undefined || value < 1 || value > highest) {
    throw new CorruptSave(field);
  }
  return value;
}
