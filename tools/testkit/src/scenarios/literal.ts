import { types } from "node:util";
import { Call } from "./call.js";

export interface LiteralOptions {
  nameOf(value: object): string | undefined;
  /** Gives an error's kind and message, which the rules seldom fix. */
  showsErrors?: boolean;
}

const deepest = 12;

/**
 * A value as it would be typed. It leaves out what two right answers may differ in: the class of an object, the order
 * of its keys, fields that are `undefined`, and the sign of zero.
 */
export function literal(value: unknown, options: LiteralOptions, depth = 0): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (value === null || (typeof value !== "object" && typeof value !== "function")) return String(value);
  if (value instanceof Call) return value.toString();
  const name = options.nameOf(value);
  if (name !== undefined) return name;
  if (typeof value === "function") return "() => …";
  if (depth > deepest) return "…";
  const list = (items: Iterable<unknown>): string =>
    `[${Array.from(items, (item) => literal(item, options, depth + 1)).join(", ")}]`;

  if (Array.isArray(value)) return list(value);
  if (types.isDate(value)) return `new Date(${JSON.stringify(value.toJSON() ?? "invalid")})`;
  if (types.isSet(value)) return `new Set(${list(value)})`;
  if (types.isMap(value)) return `new Map(${list(value)})`;
  if (types.isUint8Array(value)) return `Uint8Array.from(${list(value)})`;
  if (types.isPromise(value)) return "a promise";
  if (value instanceof Error)
    return options.showsErrors ? `new ${value.constructor.name}(${JSON.stringify(value.message)})` : "an error";
  const fields = Object.entries(value)
    .filter(([, field]) => field !== undefined)
    .sort(([one], [other]) => (one < other ? -1 : 1))
    .map(
      ([key, field]) =>
        `${/^[a-z_$][\w$]*$/i.test(key) ? key : JSON.stringify(key)}: ${literal(field, options, depth + 1)}`,
    );
  return fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}";
}
