export interface Account {
  readonly id: string;
  readonly team: string;
  readonly address: string;
  readonly wantsNews: boolean;
  isActive(): boolean;
}

export interface Accounts {
  all(): Account[];
}
