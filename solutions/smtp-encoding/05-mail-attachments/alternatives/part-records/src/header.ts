export function headerWith(start: string, key: string, name: string): string {
  return [start, ...piecesOf(key, name)].join(";\r\n ");
}

function piecesOf(key: string, name: string): string[] {
  if (/^[\w .-]{1,60}$/.test(name)) return [`${key}="${name}"`];
  const [first, ...rest] = [...name.matchAll(/.{1,4}/gsu)].map(([piece]) => escaped(piece));
  return [`${key}*0*=utf-8''${first}`, ...rest.map((piece, index) => `${key}*${index + 1}*=${piece}`)];
}

function escaped(text: string): string {
  return text.replace(/[^\w.-]/gu, (other) => Buffer.from(other).toString("hex").toUpperCase().replace(/../g, "%$&"));
}
