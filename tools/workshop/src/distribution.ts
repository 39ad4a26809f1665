// `@redbar/workshop/distribution`: handing the workshop out. It stands apart so that a check never loads it.
export { type Branches, generateBranches } from "./branches/generate-branches.js";
export { Repository } from "./branches/repository.js";
export { type RemoteBranch, upstreamOf, withClone } from "./branches/starter-clone.js";
export { initFolder, type Supply } from "./folders/init-folder.js";
export type { Change } from "./folders/lay-out.js";
export { originOf } from "./folders/origin.js";
export { packCurriculum } from "./folders/pack-curriculum.js";
export { releaseTarballs, standaloneTarball } from "./folders/packages/release.js";
export { type Update, updateFolder, updateFromFolder, updateWork } from "./folders/update-folder.js";
export { dependsOnRedbar, projectAround } from "./workplace/own-repository.js";
export { notInAFolder, rootAround, withRedbarsExercises, workshopAt } from "./workplace/workplace.js";
