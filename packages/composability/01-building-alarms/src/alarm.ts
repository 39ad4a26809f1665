export interface Alarm {
  trigger(): void;
  disable(): void;
}
