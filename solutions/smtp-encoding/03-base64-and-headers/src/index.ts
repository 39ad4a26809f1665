export { Base64Encoding } from "./base64-encoding.js";
export type { Encoding } from "./given/encoding.js";
export { subjectHeader } from "./subject-header.js";
