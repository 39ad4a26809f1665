import type { Stock } from "./stock.js";
function take(stock: Stock, n: number, item: string, dry: boolean) {
  const level = stock.level(item);
  if (n > level) return `short ${level}`;
  if (!dry) stock.change(item, -n);
  return `ok ${level - n}`;
}
function add(stock: Stock, n: number, item: string, dry: boolean) {
  const level = stock.level(item);
  if (!dry) stock.change(item, n);
  return `ok ${level + n}`;
}
function set(stock: Stock, n: number, item: string, dry: boolean) {
  if (!dry) stock.change(item, n - stock.level(item));
  return `ok ${n}`;
}
export const parse =
  (line: string) =>
  (stock: Stock): string => {
    let m = /^(try )?(add|take|set) ([1-9]\d{0,3}) ([^ ]+)$/.exec(line);
    if (m?.[2] === "add") return add(stock, Number(m[3]), m[4]!, !!m[1]);
    if (m?.[2] === "take") return take(stock, Number(m[3]), m[4]!, !!m[1]);
    if (m?.[2] === "set") return set(stock, Number(m[3]), m[4]!, !!m[1]);
    m = /^(try )?(count|empty) ([^ ]+)$/.exec(line);
    if (m?.[2] === "count") return `ok ${stock.level(m[3]!)}`;
    if (m?.[2] === "empty") return set(stock, 0, m[3]!, !!m[1]);
    return "error";
  };
export const parseCode =
  (line: string) =>
  (stock: Stock): string => {
    let m = /^(~)?([-+=])([1-9]\d{0,3})\*([^*]+)$/.exec(line);
    if (m?.[2] === "+") return add(stock, Number(m[3]), m[4]!, !!m[1]);
    if (m?.[2] === "-") return take(stock, Number(m[3]), m[4]!, !!m[1]);
    if (m?.[2] === "=") return set(stock, Number(m[3]), m[4]!, !!m[1]);
    m = /^(~)?([?!])([^*]+)$/.exec(line);
    if (m?.[2] === "?") return `ok ${stock.level(m[3]!)}`;
    if (m?.[2] === "!") return set(stock, 0, m[3]!, !!m[1]);
    return "error";
  };
