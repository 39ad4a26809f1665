import { isBuiltin } from "node:module";

/** Built-in modules whose only state is their own properties, which are put back after each run. */
const stateless =
  /^(node:)?(assert|buffer|child_process|crypto|fs|module|os|path|process|querystring|timers|url|util|zlib)(\/|$)/;
const startsProcesses =
  /(^|:|\/node_modules\/)(child_process|worker_threads|execa|tinyexec|cross-spawn|nano-spawn|zx|piscina)($|\/(?!.*node_modules))/;

export function isVitest(id: string): boolean {
  return /^(vitest|\/?@vite\/client)$|\/node_modules\/vitest\/dist\//.test(id);
}

/** What a run has imported or required that Node loads only once in a process. */
export function whatLibrariesDo(ids: readonly string[]): { usesLibraries?: true; mayStartProcesses?: true } {
  const keepsState = (id: string): boolean => (isBuiltin(id) ? !stateless.test(id) : !isVitest(id));
  return {
    ...(ids.some(keepsState) && { usesLibraries: true }),
    ...(ids.some((id) => startsProcesses.test(id)) && { mayStartProcesses: true }),
  };
}
