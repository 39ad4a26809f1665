import type { Clock } from "./given/clock.js";
import type { ChannelSettings } from "./given/settings.js";
import type { Send } from "./notices.js";

export function configured(send: Send, { tries, mutedUntil }: ChannelSettings, clock: Clock): Send {
  return async (delivery, text) => {
    if (clock.now() < mutedUntil) return;
    const attempt = (left: number): Promise<void> =>
      send(delivery, text).catch((error: unknown) => (left > 1 ? attempt(left - 1) : Promise.reject(error)));
    await attempt(tries);
  };
}
