export interface Sessions {
  start(id: number, owner: string, seconds: number): void;
  deliver(id: number, payload: Uint8Array): void;
  extend(id: number, seconds: number): void;
  end(id: number): void;
}
