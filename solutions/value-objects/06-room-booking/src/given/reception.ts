/** What the form calls. */
export interface Reception {
  book(room: string, time: string): "booked" | "taken";
  cancel(room: string, time: string): "cancelled" | "not-found";
  agenda(room: string): string[];
}
