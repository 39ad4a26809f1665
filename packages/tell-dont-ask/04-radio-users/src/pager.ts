export interface Pager {
  page(user: string, text: string): void;
}
