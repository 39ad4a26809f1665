import { inspect, types } from "node:util";
import { standInName } from "../mocks/stand-in.js";
import { isInstance, privateFieldsOf } from "./private-fields.js";

const deepest = 6;
const longest = 100;

/** A value on one line, with what Node's printer hides: `#private` fields, and what a matcher stands for. */
export function show(value: unknown, around: readonly unknown[] = []): string {
  if (typeof value === "function") return `[Function ${value.name || "(anonymous)"}]`;
  if (typeof value !== "object" || value === null || types.isDate(value)) return byNode(value);
  const name = standInName(value);
  if (name !== undefined) return name;
  if (around.includes(value)) return "[Circular]";
  if (around.length > deepest) return "…";
  const part = (inner: unknown): string => show(inner, [...around, value]);

  if (isMatcher(value)) return value.toAsymmetricMatcher?.() ?? `${String(value)}(${part(value.sample)})`;
  if (Array.isArray(value)) return `[${list(value, part)}]`;
  if (types.isSet(value)) return `Set {${padded(list([...value], part))}}`;
  if (types.isMap(value))
    return `Map {${padded(list([...value], ([key, entry]) => `${part(key)} => ${part(entry)}`))}}`;
  if (types.isTypedArray(value)) return `${value.constructor.name} [${list<unknown>([...value], part)}]`;

  const fields = list(fieldsOf(value), ([key, field]) => {
    return `${/^#?[\w$]+$/.test(key) ? key : byNode(key)}: ${part(field)}`;
  });
  if (value instanceof Error) return `${value.name}(${byNode(value.message)})${fields && ` { ${fields} }`}`;
  if (isInstance(value)) return `${value.constructor.name} {${padded(fields)}}`;
  return Object.prototype.toString.call(value) === "[object Object]" ? `{${padded(fields)}}` : byNode(value);
}

function fieldsOf(value: object): [string, unknown][] {
  // An error's cause is not enumerable, but Vitest compares it.
  const cause = value instanceof Error && value.cause !== undefined ? { cause: value.cause } : {};
  return [...Object.entries({ ...value, ...cause }), ...privateFieldsOf(value)];
}

function isMatcher(value: object): value is { toAsymmetricMatcher?(): string; sample?: unknown } {
  return "asymmetricMatch" in value && "$$typeof" in value;
}

function list<T>(items: readonly T[], showItem: (item: T) => string): string {
  const shown = items.slice(0, longest).map((item) => showItem(item));
  return [...shown, ...(items.length > longest ? [`… ${items.length - longest} more`] : [])].join(", ");
}

function padded(text: string): string {
  return text && ` ${text} `;
}

function byNode(value: unknown): string {
  return value instanceof URL
    ? `URL(${inspect(value.href)})`
    : inspect(value, { breakLength: Infinity, compact: true });
}
