export interface Report {
  lines(): string[];
}

export interface Reports {
  sales: Report;
  commissions: Report;
  stock: Report;
}
