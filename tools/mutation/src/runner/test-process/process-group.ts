/** Ends a worker and, where the system has process groups, whatever its tests have started. */
export function endProcessGroup(pid: number): void {
  for (const target of pid === process.pid ? [-pid, pid] : [-pid]) {
    try {
      kill(target, "SIGKILL");
    } catch {
      // It has ended already, or this system has no groups.
    }
  }
}

const kill = process.kill.bind(process);
