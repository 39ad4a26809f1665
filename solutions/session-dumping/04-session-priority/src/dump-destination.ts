export type Priority = "low" | "normal" | "high";

export interface DumpDestination {
  acceptOwner(owner: string): void;
  acceptTarget(target: string): void;
  acceptExpiryTime(time: Date): void;
  acceptPriority(priority: Priority): void;
  done(): void;
}

export interface Session {
  dumpInto(destination: DumpDestination): void;
}
