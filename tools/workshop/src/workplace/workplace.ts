import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { CannotRun } from "@redbar/mutation";
import type { Catalogue } from "../exercises/catalogue.js";
import { checkoutCatalogue } from "../exercises/checkout-catalogue.js";
import { mixedCatalogue } from "../exercises/mixed-catalogue.js";
import { inventoryFile } from "../folders/inventory.js";
import { curriculumFolder, packedCatalogue } from "../folders/packed-curriculum.js";
import { dependsOnRedbar } from "./own-repository.js";
import { ParticipantFolder } from "./participant-folder.js";

/** Some exercises, with the libraries that they import. */
export interface Workshop {
  catalogue: Catalogue;
  /** The folders from which a topic's libraries resolve. */
  packagesFrom(topic: string): string[];
}

/** Where a command was run: in a checkout (the workshop's or an instructor's own), in a participant folder, or in neither. */
export interface Workplace extends Workshop {
  kind: "checkout" | "folder" | "none";
  root: string;
  /** The participant folder, if there is one already. Writes nothing. */
  existingFolder(): ParticipantFolder | undefined;
  /** The participant folder. In the checkout, this makes `work/` or renews its untouched starters. */
  folder(): Promise<ParticipantFolder>;
}

/** The folder of `@redbar/workshop` itself. */
export const ownPackage: string = path.resolve(fileURLToPath(import.meta.url), "../../..");
const ownCheckout = [path.resolve(ownPackage, "../..")].find(isCheckout);

export async function findWorkplace(cwd: string): Promise<Workplace> {
  const root = path.resolve(cwd);
  const found = around(root);
  if (found) return found;
  const installed = installedWorkshop();
  return {
    kind: "none",
    root,
    catalogue: installed.catalogue,
    packagesFrom: (topic) => [...installed.packagesFrom(topic), root],
    existingFolder: () => undefined,
    folder: () => Promise.reject(notInAFolder(root)),
  };
}

/** The exercises to hand out from `cwd`: those of the checkout around it, or else of the running Redbar. */
export function workshopAt(cwd: string): Workshop {
  const found = rootAround(path.resolve(cwd));
  return found?.kind === "checkout" ? withRedbarsExercises(inCheckout(found.root)) : installedWorkshop();
}

/** In an instructor's own repository, what they hand out and grade may also be Redbar's. */
export function withRedbarsExercises(workplace: Workplace): Workshop {
  if (workplace.kind !== "checkout" || !dependsOnRedbar(workplace.root)) return workplace;
  const installed = installedWorkshop();
  return {
    catalogue: mixedCatalogue(workplace.catalogue, installed.catalogue),
    packagesFrom: (topic) => [...workplace.packagesFrom(topic), ...installed.packagesFrom(topic)],
  };
}

/** The exercises that came with the running Redbar, wherever it is run. */
function installedWorkshop(): Workshop {
  if (ownCheckout) return inCheckout(ownCheckout);
  const packed = path.join(ownPackage, "curriculum");
  if (existsSync(packed)) return { catalogue: packedCatalogue(packed), packagesFrom: () => [ownPackage] };
  // The packages that a participant folder carries leave the exercises to the folder.
  const owner = around(ownPackage);
  if (owner) return owner;
  throw new CannotRun("This copy of Redbar came without exercises. Run it inside a participant folder.");
}

export function notInAFolder(dir: string): CannotRun {
  return new CannotRun(
    `${dir} is not in a participant folder. Go to yours with \`cd\`, or make one with \`redbar init DIR\`.`,
  );
}

/** The root of the nearest checkout or participant folder. A checkout's `work/` counts as the checkout. */
export function rootAround(dir: string): { kind: "checkout" | "folder"; root: string } | undefined {
  const parent = path.dirname(dir);
  if (isCheckout(dir)) return { kind: "checkout", root: dir };
  const isWork = path.basename(dir) === "work" && isCheckout(parent);
  if (!isWork && [inventoryFile, curriculumFolder].some((mark) => existsSync(path.join(dir, mark))))
    return { kind: "folder", root: dir };
  return parent === dir ? undefined : rootAround(parent);
}

function around(dir: string): Workplace | undefined {
  const found = rootAround(dir);
  return found && (found.kind === "checkout" ? inCheckout(found.root) : inFolder(found.root));
}

function isCheckout(dir: string): boolean {
  const has = (mark: string): boolean => existsSync(path.join(dir, mark));
  return (
    has("packages") && has("solutions") && !has(inventoryFile) && (has("pnpm-workspace.yaml") || dependsOnRedbar(dir))
  );
}

function inCheckout(root: string): Workplace {
  const catalogue = checkoutCatalogue(root);
  const work = path.join(root, "work");
  const folder = new ParticipantFolder(work);
  return {
    kind: "checkout",
    root,
    catalogue,
    packagesFrom: (topic) => [path.join(root, "packages", topic), path.join(root, "solutions", topic), ownPackage],
    existingFolder: () => (existsSync(path.join(work, inventoryFile)) ? folder : undefined),
    folder: async () => {
      (await import("../folders/checkout-work.js")).renewWork(root, catalogue);
      return folder;
    },
  };
}

function inFolder(root: string): Workplace {
  const folder = new ParticipantFolder(root);
  return {
    kind: "folder",
    root,
    catalogue: packedCatalogue(path.join(root, curriculumFolder)),
    // The runner's own Vitest and testkit come first: the folder's may be another copy, or not yet installed.
    packagesFrom: (topic) => [ownPackage, root, ...(ownCheckout ? [path.join(ownCheckout, "packages", topic)] : [])],
    existingFolder: () => folder,
    folder: async () => folder,
  };
}
