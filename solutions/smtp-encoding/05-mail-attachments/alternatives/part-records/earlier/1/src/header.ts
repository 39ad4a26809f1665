export function headerWith(start: string, key: string, name: string): string {
  return `${start};\r\n ${key}="${name}"`;
}
