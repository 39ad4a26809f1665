import type { Change, Update } from "@redbar/workshop/distribution";

const headings: Record<Change["what"], string> = {
  added: "Added:",
  replaced: "Replaced, since you had not edited them:",
  removed: "Removed, since the workshop no longer has them:",
  kept: "Kept as you edited them, though the workshop has newer ones:",
  edited: "Kept as you edited them; their starters have not changed:",
  left: "Kept as you edited them, though the workshop no longer has them:",
};

export function accountOf({ changes, repacked, needsInstall }: Update): string {
  const lists = Object.entries(headings).flatMap(([what, heading]) => {
    const paths = changes.filter((change) => change.what === what).map(({ path }) => `  ${path}`);
    return paths.length > 0 ? [[heading, ...paths].join("\n")] : [];
  });
  const kept = changes.filter(({ what }) => what === "kept").map(({ path }) => /\/\d+-[^/]+$/.test(path));
  const isNews = repacked || needsInstall || changes.some(({ what }) => what !== "edited");
  const closing = [
    isNews ? "The folder is now up to date." : "The folder was up to date already.",
    kept.includes(true) && "`redbar reset NAME` takes an exercise's newer starter, and saves your work first.",
    kept.includes(false) && "To take the newer version of a single file, delete yours and update again.",
    needsInstall && "Its packages have changed: run `npm install` or `pnpm install`.",
  ];
  return [...lists, closing.filter(Boolean).join("\n")].join("\n\n");
}
