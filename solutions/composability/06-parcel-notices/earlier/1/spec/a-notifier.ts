import { MemoryMailGateway } from "../src/given/vendor/mail-gateway.js";
import { createNotifier } from "../src/index.js";

export function aNotifier() {
  const mail = new MemoryMailGateway();
  return { notifier: createNotifier({ mail }), mail };
}
