/** Texts by path. Paths are relative to some root and use forward slashes on every system. */
export type Files = Readonly<Record<string, string>>;
