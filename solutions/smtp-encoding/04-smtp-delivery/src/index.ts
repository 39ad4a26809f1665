export { base64, type Encoding, quotedPrintable } from "./given/encodings.js";
export { SmtpRefusal, UnsafeHeader } from "./given/errors.js";
export { headersOf, type Mail } from "./given/mail.js";
export type { Connection, Server } from "./given/server.js";
export { TcpServer } from "./given/tcp-server.js";
export { SmtpClient } from "./smtp-client.js";
