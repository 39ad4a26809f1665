import { divertingMessages, type Message } from "../mocks/mocked-method.js";

/** Makes the expected calls on the mocks. */
export type Script = () => void;

/** Messages that may come in any order among themselves. A message outside `inAnyOrder` is a step of its own. */
export type Step = Message[];

interface Recording {
  steps: Step[];
  group?: Step;
}

let recording: Recording | undefined;

export function stepsOf(script: Script): Step[] {
  if (recording) throw new Error("A script cannot check another conversation. Move that expectConversation() out.");
  const current: Recording = (recording = { steps: [] });
  try {
    divertingMessages(
      (message) => (current.group ? current.group.push(message) : current.steps.push([message])),
      () => run(script),
    );
    return current.steps;
  } finally {
    recording = undefined;
  }
}

/** Inside a script: these calls come at this point of the conversation, in whatever order. */
export function inAnyOrder(group: () => void): void {
  const current = recording;
  if (!current) throw new Error("inAnyOrder() belongs inside the script of expectConversation(…).toBe(() => { … }).");
  if (current.group) return run(group);
  current.steps.push((current.group = []));
  try {
    run(group);
  } finally {
    current.group = undefined;
  }
}

function run(script: () => unknown): void {
  if (typeof script !== "function") {
    throw new TypeError("A script is a function that makes the expected calls: () => { channel.open(); }");
  }
  const result = script();
  if (result instanceof Promise) {
    result.catch(() => {});
    throw new TypeError("A script cannot be async: it only lists calls. Remove its async and await.");
  }
}
