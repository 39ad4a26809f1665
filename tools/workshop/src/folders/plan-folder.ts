import type { Curriculum } from "../exercises/exercise.js";
import { lessonsOf, type Layout } from "./layout.js";
import { packCurriculum } from "./pack-curriculum.js";
import type { VendoredPackages } from "./packages/vendored.js";
import { curriculumFolder } from "./packed-curriculum.js";
import { editorSettings } from "./scaffold/editor-settings.js";
import { projectFiles } from "./scaffold/project-files.js";
import { readmeOf } from "./scaffold/readme.js";

/** A participant folder that stands alone. The same exercises and packages always give the same bytes. */
export function planFolder(curriculum: Curriculum, names: string[], vendored: VendoredPackages): Layout {
  const { topics, exercises } = curriculum;
  const answers = exercises.every((exercise) => exercise.answers);
  return {
    names,
    answers,
    version: vendored.version,
    starters: exercises,
    scaffold: {
      "README.md": readmeOf(curriculum, answers),
      ...projectFiles(vendored, topics),
      ...editorSettings("node_modules"),
      ...lessonsOf(curriculum),
    },
    packed: { ...packCurriculum(curriculumFolder, curriculum), ...vendored.tarballs },
  };
}

export function withoutAnswers(curriculum: Curriculum): Curriculum {
  const strip = <Part extends { answers?: unknown }>({ answers, ...part }: Part): Omit<Part, "answers"> => part;
  return {
    ...curriculum,
    exercises: curriculum.exercises.map((each) => ({ ...strip(each), stages: each.stages?.map(strip) })),
  };
}
