// 18 bytes take 54 characters, which leaves room on the line for ` filename*0*=utf-8''` and `;`.
const piece = /(?:%..){1,18}/g;

/** The form of RFC 2231, for any value. */
export function encodedParameter(key: string, value: string): string {
  const escaped = Buffer.from(value).toString("hex").toUpperCase().replace(/../g, "%$&");
  return [...escaped.matchAll(piece)]
    .map(([text], number) => ` ${key}*${number}*=${number === 0 ? "utf-8''" : ""}${text}`)
    .join(";\r\n");
}
