import type { Settings } from "./given/services.js";

export function pageSizeFrom(settings: Settings): number {
  const text = String(settings.get("import.pageSize"));
  return /^[1-9]\d*$/.test(text) && Number(text) <= 200 ? Number(text) : 50;
}
