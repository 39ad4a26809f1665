export interface Notice {
  subject: string;
  text: string;
}

export interface Notices {
  send(readerId: string, notice: Notice): Promise<void>;
}
