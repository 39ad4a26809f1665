import { MemoryShop } from "../src/given/memory-shop.js";
import type { Offer } from "../src/given/offer.js";
import { MemoryFeed } from "../src/given/vendor/cursor-feed.js";
import type * as Edge from "../src/index.js";

export const offer = (sku: string, cents = 1, category = "toys"): Offer => ({ sku, cents, category });

/** Makes one call of a method throw, counting from 1. */
export function failAt<Role>(role: Role, method: keyof Role, call: number, error: unknown): void {
  const original = (role[method] as (...inputs: unknown[]) => unknown).bind(role);
  let calls = 0;
  role[method] = ((...inputs: unknown[]) => {
    if (++calls === call) throw error;
    return original(...inputs);
  }) as Role[keyof Role];
}

export function aNight(
  { createImportJob }: typeof Edge,
  offers: ConstructorParameters<typeof MemoryFeed>[0],
  size?: string,
) {
  const settings: Record<string, string> = size === undefined ? {} : { "import.pageSize": size };
  const shop = new MemoryShop({ settings, categories: ["toys"] });
  const feed = new MemoryFeed(offers);
  return {
    shop,
    settings,
    sizes: () => [...new Set(feed.sizes.splice(0))],
    failAtPage: (page: number, error: unknown) => failAt(feed, "list", page, error),
    createJob: () => createImportJob({ ...shop.services, feed }),
  };
}
