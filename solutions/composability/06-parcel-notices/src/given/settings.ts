export interface ChannelSettings {
  /** How often a notice is tried at most: 1 or more. */
  tries: number;
  /** A moment in the past means that the channel is not muted. */
  mutedUntil: Date;
}

export interface Settings {
  mail: ChannelSettings;
  sms: ChannelSettings;
}
