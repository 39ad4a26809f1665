import { readdirSync, readFileSync } from "node:fs";

export interface Member {
  pid: number;
  memoryBytes: number;
}

/** A process and all that descend from it. Only Linux tells this cheaply; elsewhere the list is empty. */
export function processTree(root: number): Member[] {
  if (process.platform !== "linux") return [];
  const children = new Map<number, number[]>();
  for (const pid of readdirSync("/proc").map(Number).filter(Boolean)) {
    // The name comes before the parent, in brackets, and a process may put anything in it.
    const parent = Number(/\) \S (\d+) [^)]*$/.exec(about(pid, "stat"))?.[1]);
    children.set(parent, [...(children.get(parent) ?? []), pid]);
  }
  const tree = new Set([root]);
  for (const pid of tree) for (const child of children.get(pid) ?? []) tree.add(child);
  return [...tree].map((pid) => ({
    pid,
    memoryBytes: 1024 * Number(/^RssAnon:\s+(\d+)/m.exec(about(pid, "status"))?.[1] ?? 0),
  }));
}

function about(pid: number, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, "utf8");
  } catch {
    // It has just ended.
    return "";
  }
}
