export interface Screen {
  showReserved(): void;
  showAccessDenied(): void;
}
