export type { Encoding } from "./given/encoding.js";
export { QuotedPrintableEncoding } from "./quoted-printable-encoding.js";
