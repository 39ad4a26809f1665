import { writeSync } from "node:fs";
import { type FromWorker, type HostCall, type Note, noteOffsets, notesDescriptor, type ToWorker } from "../messages.js";

const send = process.send?.bind(process);
const stringify = JSON.stringify;
const calls = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>();
let lastCall = 0;

/** The worker's line to the host. */
export const host = {
  tell(message: FromWorker): void {
    send?.(message);
  },

  note(note: Note): void {
    try {
      writeSync(notesDescriptor, `${stringify(note)}\n`, noteOffsets[note.type]);
    } catch {
      // The disk is full, or a spec has closed the file. A lost note makes a stall less exact, and nothing worse.
    }
  },

  call(method: HostCall, args: unknown[]): Promise<unknown> {
    return new Promise((resolve, reject) => {
      calls.set(++lastCall, { resolve, reject });
      host.tell({ type: "call", id: lastCall, method, args });
    });
  },

  listen(listener: (message: Exclude<ToWorker, { type: "answer" }>) => void): void {
    process.on("message", (message: ToWorker) => {
      if (message.type !== "answer") return listener(message);
      const call = calls.get(message.id);
      calls.delete(message.id);
      if (message.error) call?.reject(Object.assign(new Error(message.error.message), message.error));
      else call?.resolve(message.value);
    });
  },
};
