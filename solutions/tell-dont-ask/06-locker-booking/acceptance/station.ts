import type * as Edge from "../src/index.js";

/** The lockers are given as id and height. */
export function openStation({ createLockerService }: typeof Edge, heights: Record<string, number>) {
  const messages: string[] = [];
  const service = createLockerService({
    lockers: Object.entries(heights).map(([id, height]) => ({ id, height })),
    screen: { appendLine: (line) => messages.push(line) },
    texts: { enqueue: ({ to, body }) => messages.push(`to ${to}: ${body}`) },
  });
  return { service, newMessages: () => messages.splice(0) };
}
