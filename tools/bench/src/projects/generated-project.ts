import type { Files } from "@redbar/mutation";
import { ordinarySetUp } from "./scratch-project.js";

/**
 * A shop of many departments, each a module with a spec, over one module that they share. The specs leave some
 * mutants alive and some unreached, each department has constants that are mutated on import, and some mutants loop.
 */
export function generatedProject(departments: number): Files {
  const files: Record<string, string> = { ...ordinarySetUp, "src/money.ts": money };
  for (let number = 1; number <= departments; number++) {
    files[`src/department-${number}.ts`] = department(number);
    files[`spec/department-${number}.spec.ts`] = spec(number);
  }
  return files;
}

const money = `export function share(cents: number, percent: number): number {
  return Math.round((cents * percent) / 100);
}
`;

const department = (n: number): string => `import { share } from "./money.js";

export interface Line { item: string; cents: number; count: number }
export interface Stock { take(item: string, count: number): Promise<boolean> }

const prefix = "D${n}";
const bulk = { from: ${n + 4}, percent: 10 };

export function priceOf({ cents, count }: Line): number {
  if (count <= 0) throw new RangeError("no items");
  const full = cents * count;
  return count >= bulk.from ? full - share(full, bulk.percent) : full;
}

export function boxesFor(count: number): number {
  let boxes = 0;
  for (let left = count; left > 0; left -= ${n + 1}) boxes++;
  return boxes;
}

export function labelOf(line: Line, gift: boolean): string {
  const name = line.item.trim().toUpperCase();
  if (gift && line.count === 1) return \`\${prefix} gift \${name}\`;
  return \`\${prefix} \${line.count} \${name}\`;
}

export class Basket {
  readonly #lines: Line[] = [];

  constructor(private readonly stock: Stock) {}

  async add(line: Line): Promise<void> {
    if (!(await this.stock.take(line.item, line.count))) throw new Error("sold out");
    this.#lines.push(line);
  }

  total(): number {
    return this.#lines.reduce((sum, line) => sum + priceOf(line), 0);
  }

  hasBargain(): boolean {
    return this.#lines.some((line) => line.cents < ${n}00);
  }

  clear(): void {
    this.#lines.length = 0;
  }
}
`;

const spec = (n: number): string => `import { describe, expect, it, vi } from "vitest";
import { Basket, boxesFor, labelOf, priceOf } from "../src/department-${n}.js";

const aLine = (count: number, cents = 100) => ({ item: " tea ", cents, count });
const aStock = (has: boolean) => ({ take: vi.fn(async () => has) });

describe("department ${n}", () => {
  it("charges in full below the bulk size", () => expect(priceOf(aLine(${n + 3}))).toBe(${(n + 3) * 100}));
  it("takes a tenth off in bulk", () => expect(priceOf(aLine(${n + 4}))).toBe(${(n + 4) * 90}));
  it("refuses an empty line", () => expect(() => priceOf(aLine(0))).toThrow(RangeError));
  it.each([[0, 0], [${n + 1}, 1], [${n + 2}, 2]])("packs %i in %i", (count, boxes) => expect(boxesFor(count)).toBe(boxes));
  it("labels a gift", () => expect(labelOf(aLine(1), true)).toBe("D${n} gift TEA"));
  it("labels the rest", () => expect(labelOf(aLine(2), true)).toBe("D${n} 2 TEA"));

  it("adds up what is in stock", async () => {
    const stock = aStock(true);
    const basket = new Basket(stock);
    await basket.add(aLine(1));
    await basket.add(aLine(2));
    expect(basket.total()).toBe(300);
    expect(stock.take).toHaveBeenCalledWith(" tea ", 2);
  });

  it("refuses what is sold out", () => expect(new Basket(aStock(false)).add(aLine(1))).rejects.toThrow("sold out"));

  it("spots a bargain", async () => {
    const basket = new Basket(aStock(true));
    await basket.add(aLine(1, 50));
    expect(basket.hasBargain()).toBe(true);
  });
});
`;
