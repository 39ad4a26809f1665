export interface PageSize {
  current(): number;
}
