export interface Attachment {
  readonly name: string;
  /** Such as `image/png`. */
  readonly type: string;
  readonly content: Uint8Array;
}

export interface Mail {
  /** One address of up to 70 ASCII characters, as `to` is. */
  readonly from: string;
  readonly to: string;
  readonly subject: string;
  readonly text: string;
  readonly attachments: readonly Attachment[];
}

export interface Composer {
  compose(mail: Mail): string;
}
