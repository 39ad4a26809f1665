import { encodedParameter } from "./encoded-parameter.js";

/** A parameter of a header, on folded lines of its own. */
export function parameter(key: string, value: string): string {
  return /^[\w .-]{1,60}$/.test(value) ? ` ${key}="${value}"` : encodedParameter(key, value);
}
