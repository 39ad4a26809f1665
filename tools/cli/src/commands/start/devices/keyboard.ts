import { emitKeypressEvents, type Interface, type Key } from "node:readline";

/** Nobody types more different letters than this between two reads. */
const mostTypedAtOnce = 3;

/** Tells each key by name: `h`, `up`, `escape`, `ctrl-c`. Pasted text is dropped, so its letters command nothing. */
export function listenToKeys(input: NodeJS.ReadableStream, press: (key: string) => void): void {
  let isPasting = false;
  let burst: string[] = [];

  // Not every terminal brackets a paste, but it always arrives in one piece.
  const deliver = (): void => {
    const keys = burst;
    burst = [];
    const isPaste = new Set(keys.filter((key) => key.length === 1)).size > mostTypedAtOnce;
    for (const key of keys) if (!isPaste || key === "ctrl-c") press(key);
  };

  // Node would wait half a second to tell Escape from the start of an arrow key.
  emitKeypressEvents(input, { escapeCodeTimeout: 50 } as unknown as Interface);
  input.on("keypress", (text: string | undefined, { name = text, ctrl, meta }: Key) => {
    if (name === "paste-start" || name === "paste-end") return void (isPasting = name === "paste-start");
    const key = ctrl ? `ctrl-${name}` : name;
    if (!key || (isPasting && key !== "ctrl-c") || (meta && name !== "escape")) return;
    if (burst.push(key) === 1) queueMicrotask(deliver);
  });
}
