import type { Reply } from "./bank.js";
import type { Screen } from "./given/vendor/screen.js";
import type { Texts } from "./given/vendor/texts.js";

export function onScreen(screen: Screen, name: string): Reply {
  return (id) => screen.appendLine(id === null ? `${name}: full` : `${name}: locker ${id}`);
}

export function byText(texts: Texts, to: string): Reply {
  return (id) => texts.enqueue({ to, body: id === null ? "No locker is free." : `Your locker is ${id}.` });
}
