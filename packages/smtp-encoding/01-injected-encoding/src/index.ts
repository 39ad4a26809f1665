export { Base64Encoding } from "./base64-encoding.js";
export { EncodingFactory } from "./encoding-factory.js";
export type { Encoding, Encodings } from "./encoding.js";
export type { Letter, Transport } from "./given/mail.js";
export { MimeCodecs } from "./given/mime-codecs.js";
export { Mailer } from "./mailer.js";
export { QuotedPrintableEncoding } from "./quoted-printable-encoding.js";
export { SmtpMessage } from "./smtp-message.js";
