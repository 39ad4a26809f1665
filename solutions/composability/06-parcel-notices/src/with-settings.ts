import type { Channel } from "./channel.js";
import type { Clock } from "./given/clock.js";
import type { ChannelSettings } from "./given/settings.js";
import { MutedUntil } from "./muted-until.js";
import { Retrying } from "./retrying.js";

export function withSettings({ mutedUntil, tries }: ChannelSettings, clock: Clock, channel: Channel): Channel {
  return new MutedUntil(mutedUntil, clock, new Retrying(tries, channel));
}
