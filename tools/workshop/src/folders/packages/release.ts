import type { Curriculum } from "../../exercises/exercise.js";
import { asJson } from "../json.js";
import type { Contents } from "../layout.js";
import { packCurriculum } from "../pack-curriculum.js";
import { librariesOf } from "../scaffold/project-files.js";
import { packed, stemOf, tarballOf } from "./tarball.js";
import { isOurs, type Ranges, sorted, type Tool, toolsOf } from "./tool.js";

/** The five packages, by file name, to be installed together. */
export function releaseTarballs(cli: string, curriculum: Curriculum): Contents {
  const tools = toolsOf(cli).map((tool) => withExercises(tool, curriculum));
  return Object.fromEntries(tools.map((tool) => [`${stemOf(tool)}.tgz`, tarballOf(tool)]));
}

/**
 * The command in one package, for a project that has its own tools. TypeScript and ESLint are plain dependencies, so
 * they get a copy of their own beside any other version. The project's Vitest is the only peer.
 */
export function standaloneTarball(cli: string, curriculum: Curriculum): Uint8Array {
  return packed(bundledPackage(cli, curriculum, { vitest: ">=3.2" }));
}

/** `@redbar/cli`, built, with the other four inside it: a git URL or a tarball can name one package only. */
export function bundledPackage(cli: string, curriculum: Curriculum, peerDependencies?: Ranges): Contents {
  const [command, ...others] = toolsOf(cli);
  const bundled = others.map((tool) => withExercises(tool, curriculum));
  // npm takes whatever a bundled package depends on to be bundled too, so only the outer one may name libraries.
  const dependencies = sorted(
    Object.assign({}, ...[command, ...bundled].map(({ needs }) => needs).reverse()) as Ranges,
    (name) => !peerDependencies?.[name],
  );
  const inside = bundled.flatMap(({ manifest, files }) =>
    Object.entries({ ...files, "package.json": asJson(manifest) }).map(
      ([file, content]) => [`node_modules/${manifest.name}/${file}`, content] as const,
    ),
  );
  const bundleDependencies = Object.keys(dependencies).filter(isOurs);
  return {
    ...command.files,
    ...Object.fromEntries(inside),
    "package.json": asJson({ ...command.manifest, dependencies, peerDependencies, bundleDependencies }),
    ".gitattributes": "* -text\n",
  };
}

function withExercises(tool: Tool, curriculum: Curriculum): Tool {
  if (tool.manifest.name !== "@redbar/workshop") return tool;
  return {
    manifest: tool.manifest,
    needs: { ...librariesOf(curriculum.topics), ...tool.needs },
    files: { ...tool.files, ...packCurriculum("curriculum", curriculum) },
  };
}
