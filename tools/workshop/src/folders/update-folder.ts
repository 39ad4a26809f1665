import path from "node:path";
import { CannotRun } from "@redbar/mutation";
import { readText } from "../disk/read-files.js";
import { writeAtomically } from "../disk/write-file.js";
import { loadCurriculum } from "../exercises/catalogue.js";
import { checkoutCatalogue } from "../exercises/checkout-catalogue.js";
import { renewWork } from "./checkout-work.js";
import { planFolder, withoutAnswers } from "./plan-folder.js";
import type { Supply } from "./init-folder.js";
import { type Inventory, readInventory } from "./inventory.js";
import { asJson, isRecord, objectIn } from "./json.js";
import { type Change, layOut } from "./lay-out.js";
import type { Layout } from "./layout.js";
import { rememberOrigin } from "./origin.js";
import { vendoredPackages } from "./packages/vendored.js";
import { readLayout } from "./read-layout.js";
import { isPin } from "./scaffold/pinned-versions.js";

export interface Update {
  /** Of exercises and of files that people read or edit. */
  changes: Change[];
  /** Whether the packed hints, answers or tools are new. */
  repacked: boolean;
  needsInstall: boolean;
}

/** Brings in the supply's version of the exercises that the folder was made with. */
export async function updateFolder(root: string, { catalogue, cli }: Supply): Promise<Update> {
  const inventory = readInventory(root);
  const { names, answers } = inventory;
  const offered = names.filter((name) =>
    [...catalogue.topics, ...catalogue.entries].some((each) => each.name === name),
  );
  if (offered.length === 0 && names.length > 0)
    throw new CannotRun(`That workshop does not have ${names.join(", ")}, so the folder is left as it is.`);
  const curriculum = await loadCurriculum(catalogue, offered);
  const layout = planFolder(answers ? curriculum : withoutAnswers(curriculum), names, vendoredPackages(cli));
  const update = adopt(root, inventory, layout);
  rememberOrigin(root, cli);
  return update;
}

/** Brings in what a fresh participant folder holds, such as a new clone of the same starter branch. */
export async function updateFromFolder(root: string, fresh: string): Promise<Update> {
  const [inventory, layout] = [readInventory(root), await readLayout(fresh)];
  const [ours, theirs] = [inventory, layout].map(({ names }) => names.toSorted().join(", ") || "every exercise");
  if (ours !== theirs)
    throw new CannotRun(`This folder holds ${ours}, and that one ${theirs}. Update from one with the same exercises.`);
  return adopt(root, inventory, layout);
}

/** Brings a checkout's own `work/` in line with it. */
export function updateWork(checkout: string): Update {
  return { changes: renewWork(checkout, checkoutCatalogue(checkout)), repacked: false, needsInstall: false };
}

function adopt(root: string, inventory: Inventory, layout: Layout): Update {
  const [have, offered] = [inventory.version ?? "0", layout.version ?? "0"];
  if (offered.localeCompare(have, "en", { numeric: true }) < 0)
    throw new CannotRun(`This folder has Redbar ${have}, and ${offered} is older. Update from a newer workshop.`);
  if (inventory.answers !== layout.answers)
    throw new CannotRun("Only one of the two was made with --no-answers. Update from a workshop of the same sort.");
  const before = manifestIn(root);
  const changes = layOut(root, layout);
  const after = mergeDependencies(root, layout);
  const isPacked = (change: Change): boolean => change.path.startsWith(".redbar/");
  return {
    changes: changes.filter((change) => !isPacked(change) && change.path !== "package.json"),
    repacked: changes.some(isPacked),
    needsInstall:
      asJson([before.devDependencies, before.overrides ?? {}]) !== asJson([after.devDependencies, after.overrides]),
  };
}

type Manifest = Record<string, unknown> & { devDependencies: Record<string, unknown>; overrides?: object };

/** A `package.json` that they edited is theirs, but it must name the tarballs that are there now, and the versions that go with them. */
function mergeDependencies(root: string, { scaffold }: Layout): Manifest {
  const theirs = manifestIn(root);
  const ours = objectIn(scaffold["package.json"] ?? "") as Manifest;
  const ownOverrides = Object.entries(theirs.overrides ?? {}).filter((override) => !isPin(override));
  const merged = {
    ...theirs,
    devDependencies: { ...theirs.devDependencies, ...ours.devDependencies },
    overrides: { ...Object.fromEntries(ownOverrides), ...ours.overrides },
  };
  if (asJson(merged) !== asJson(theirs)) writeAtomically(path.join(root, "package.json"), asJson(merged));
  return merged;
}

function manifestIn(root: string): Manifest {
  const file = path.join(root, "package.json");
  const manifest = objectIn(readText(file) ?? "{}");
  if (!manifest) throw new CannotRun(`${file} is not valid JSON. Fix it, or delete it to get a new one.`);
  return { ...manifest, devDependencies: isRecord(manifest.devDependencies) ? manifest.devDependencies : {} };
}
