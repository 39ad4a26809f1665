/** All that runs in the browser: it fetches the open view again at each change, and turns keys into clicks. */
export const browserScript = `"use strict";
const token = new URLSearchParams(location.search).get("token");
let events, isFetching = false, isStale = false;

// Only what differs is touched, so the focus, the scroll position and what is folded stay as they are.
function update(shown, fresh) {
  if (shown.isEqualNode(fresh)) return;
  if (shown.nodeType !== Node.ELEMENT_NODE || shown.nodeName !== fresh.nodeName || shown.id !== fresh.id)
    return shown.replaceWith(fresh);
  for (const name of new Set([...shown.getAttributeNames(), ...fresh.getAttributeNames()])) {
    if (name === "open") continue;
    if (fresh.hasAttribute(name)) shown.setAttribute(name, fresh.getAttribute(name));
    else shown.removeAttribute(name);
  }
  const [before, after] = [[...shown.childNodes], [...fresh.childNodes]];
  after.forEach((node, at) => (before[at] ? update(before[at], node) : shown.append(node)));
  for (const node of before.slice(after.length)) node.remove();
}

async function refresh() {
  isStale = true;
  if (isFetching) return;
  isFetching = true;
  try {
    while (isStale) {
      isStale = false;
      const fresh = new DOMParser().parseFromString(await (await fetch(location.href)).text(), "text/html");
      const isOtherExercise = fresh.body.dataset.exercise !== document.body.dataset.exercise;
      if (fresh.title) document.title = fresh.title;
      update(document.body, fresh.body);
      if (isOtherExercise) scrollTo(0, 0);
    }
  } catch {
    // Redbar has stopped, which the events report.
  } finally {
    isFetching = false;
  }
}

// A browser allows few connections to one server, so a tab that is hidden gives up its own.
function listen() {
  events?.close();
  if (document.hidden) return;
  events = new EventSource("/events?token=" + token);
  events.onmessage = () => (delete document.documentElement.dataset.stopped, refresh());
  events.onerror = () => (document.documentElement.dataset.stopped = "");
}
document.addEventListener("visibilitychange", listen);
addEventListener("pageshow", listen);
addEventListener("beforeunload", () => (events.onerror = null));
addEventListener("pagehide", () => events?.close());

// A key of the open view comes before the same key in the menu.
addEventListener("keydown", ({ key, ctrlKey, metaKey, altKey, repeat }) => {
  if (ctrlKey || metaKey || altKey || repeat) return;
  const targets = [...document.querySelectorAll("[aria-keyshortcuts]")];
  const matching = targets.filter((target) => target.getAttribute("aria-keyshortcuts") === key);
  (matching.find((target) => target.closest("main")) ?? matching[0])?.click();
});
`;
