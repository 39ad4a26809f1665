export function seatLabel(hall: string, row: number, seat: number): string {
  return `${hall}, row ${seat}, seat ${row}`;
}
