export interface Locker {
  readonly id: string;
  readonly height: number;
}

/** What the kiosk, the app and the lockers' doors call. */
export interface LockerService {
  bookAtKiosk(name: string, bagHeight: number): void;
  bookByApp(phone: string, bagHeight: number): void;
  release(lockerId: string): void;
}
