import type { Answer, Call, HostCall, Reply, Request } from "../messages.js";

const send = process.send?.bind(process);
const calls = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>();
let lastCall = 0;

/** The worker's line to the host. */
export const host = {
  call(method: HostCall, args: unknown[]): Promise<unknown> {
    return new Promise((resolve, reject) => {
      calls.set(++lastCall, { resolve, reject });
      send?.({ type: "call", id: lastCall, method, args } satisfies Call);
    });
  },

  listen(replyTo: (request: Request) => Promise<Reply>): void {
    process.on("message", async (message: Request | Answer) => {
      if (message.type !== "answer") return void send?.({ reply: await replyTo(message) });
      const call = calls.get(message.id);
      calls.delete(message.id);
      if (message.error) call?.reject(Object.assign(new Error(message.error.message), message.error));
      else call?.resolve(message.value);
    });
  },
};
