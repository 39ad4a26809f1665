/** What a line asks for, in whichever syntax it was written. */
export interface Request {
  verb: string;
  item: string;
  amount?: number;
}
