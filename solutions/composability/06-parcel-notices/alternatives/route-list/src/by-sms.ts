import type { SmsGateway } from "./given/vendor/sms-gateway.js";
import type { Send } from "./notices.js";

export function bySms(gateway: SmsGateway): Send {
  return async ({ customer }, text) => {
    const answer = await gateway.push({ msisdn: customer.phone, payload: text });
    if (answer.status === "busy") throw new RangeError("Too many text messages");
  };
}
