export function combinedName(names: string[]): string {
  return names.map((name) => name.trim()).join(" + ");
}

export function bundleName(name: string, extra: string): string {
  return `${name.trim()} (with ${extra.trim()})`;
}
