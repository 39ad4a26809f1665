export interface Accounts {
  match(login: string, password: string): boolean;
}

export interface SecurityLog {
  recordRefusal(login: string): void;
}
