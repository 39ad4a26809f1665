export interface Session {
  dumpInto(destination: DumpDestination): void;
}

export interface DumpDestination {
  acceptOwner(owner: string): void;
  acceptTarget(target: string): void;
  acceptExpiryTime(time: Date): void;
  done(): void;
}
