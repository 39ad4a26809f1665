import { execFile } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { promisify } from "node:util";

interface Process {
  pid: number;
  parent: number;
  bytes: number;
}

/** Follows the resident memory of a process and all its descendants. Pages that they share count once for each. */
export function watchMemory(root: number): { stop(): Promise<number> } {
  let watching = true;
  const peak = (async () => {
    let most = 0;
    for (; watching; await setTimeout(50)) most = Math.max(most, bytesUnder(root, await processes()));
    return most;
  })();
  return { stop: () => ((watching = false), peak) };
}

function bytesUnder(root: number, all: readonly Process[]): number {
  const own = all.find(({ pid }) => pid === root)?.bytes ?? 0;
  return all.filter(({ parent }) => parent === root).reduce((sum, { pid }) => sum + bytesUnder(pid, all), own);
}

async function processes(): Promise<Process[]> {
  if (existsSync("/proc/self/status")) return readdirSync("/proc").flatMap(fromProc);
  const windows =
    'Get-CimInstance Win32_Process | % { "$($_.ProcessId) $($_.ParentProcessId) $($_.WorkingSetSize -shr 10)" }';
  const { stdout } = await (process.platform === "win32"
    ? promisify(execFile)("powershell", ["-NoProfile", "-Command", windows])
    : promisify(execFile)("ps", ["-A", "-o", "pid=,ppid=,rss="]));
  return [...stdout.matchAll(/(\d+) +(\d+) +(\d+)/g)].map(([, pid, parent, kilobytes]) => ({
    pid: Number(pid),
    parent: Number(parent),
    bytes: Number(kilobytes) * 1024,
  }));
}

function fromProc(entry: string): Process[] {
  if (!/^\d+$/.test(entry)) return [];
  try {
    const status = readFileSync(`/proc/${entry}/status`, "utf8");
    const field = (name: string): number => Number(new RegExp(`^${name}:\\s+(\\d+)`, "m").exec(status)?.[1] ?? 0);
    return [{ pid: Number(entry), parent: field("PPid"), bytes: field("VmRSS") * 1024 }];
  } catch {
    // It ended while the list was being read.
    return [];
  }
}
