import { register } from "node:module";
import { pathToFileURL } from "node:url";

const hooks = `
let parser, component;
export const initialize = (urls) => void ({ parser, component } = urls);
export const resolve = (name, context, next) =>
  context.parentURL === parser && name.split("/")[0] === "svelte"
    ? next(name, { ...context, parentURL: component })
    : next(name, context);
`;

let isRegistered = false;

/** Stryker's parser looks for Svelte beside itself. From now on, this thread gives it the one that `component` would import. */
export function useSvelteOf(component: string, parser: string): void {
  if (isRegistered) return;
  isRegistered = true;
  const data = { parser: pathToFileURL(parser).href, component: pathToFileURL(component).href };
  register(`data:text/javascript,${encodeURIComponent(hooks)}`, { data });
}
