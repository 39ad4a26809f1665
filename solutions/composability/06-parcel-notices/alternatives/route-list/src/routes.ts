import type { Clock } from "./given/clock.js";
import type { Delivery } from "./given/notifier.js";
import type { Send } from "./notices.js";

type Route = "sms" | "mail";

export function routesFor(service: Delivery["service"], hour: number): Route[] {
  if (service === "express") return ["sms", "mail"];
  return hour < 8 || hour >= 21 ? ["mail"] : ["sms"];
}

export function routed(senders: Record<Route, Send>, clock: Clock): Send {
  return async (delivery, text) => {
    const errors: unknown[] = [];
    for (const route of routesFor(delivery.service, clock.now().getUTCHours()))
      await senders[route](delivery, text).catch((error: unknown) => errors.push(error));
    if (errors.length > 0) throw new AggregateError(errors);
  };
}
