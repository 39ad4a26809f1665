import type { TypeError } from "../../analysis/type-errors.js";
import type { Finding } from "../verdict.js";

const homes = {
  vitest: /^(describe|it|test|expect|expectTypeOf|vi|(before|after)(Each|All))$/,
  "@redbar/testkit": /^(Any|mock|expectConversation|expectValueLaws|inAnyOrder|SettableClock|throwing|thrownBy)$/,
};

const useTestkit =
  'Mock a role with `mock<Role>("role")` from "@redbar/testkit", or a function with `vi.fn()` from "vitest".';
const otherLibraries: [RegExp, string][] = [
  [/^(jest|(jest|vitest)-mock(-extended)?|ts-mockito|sinon|testdouble|@fluffy-spoon\/substitute)$/, useTestkit],
  [/^(@jest\/globals|mocha|jasmine|node:test)$/, 'Import `describe`, `it` and `expect` from "vitest".'],
];

/** One finding in place of the type errors of a spec that was written for globals or for another test library. */
export function wrongTestImports(file: string, text: string, errors: readonly TypeError[]): Finding[] {
  const unknown = errors.flatMap(({ file: where, line, message }) => {
    const name = /^Cannot find (?:name|namespace) '(\w+)'/.exec(message)?.[1];
    return where === file && name ? [{ name, line }] : [];
  });
  const imported = [...text.matchAll(/^(?:import|\})[^"'\n]*["']([^"'\n]+)["']/gm)].map(({ 1: name = "", index }) => ({
    name,
    line: text.slice(0, index).split("\n").length,
  }));

  const foreign = otherLibraries.flatMap(([library, remedy]) => {
    const use = [...imported, ...unknown].find(({ name }) => library.test(name));
    return use ? [{ message: `This workshop does not use \`${use.name}\`.`, remedy, file, line: use.line }] : [];
  });
  const missing = Object.entries(homes).flatMap(([home, offers]) => {
    const uses = unknown.filter(({ name }) => offers.test(name));
    const names = [...new Set(uses.map(({ name }) => name))].sort();
    if (names.length === 0) return [];
    const [are, them] = names.length === 1 ? ["is", "it"] : ["are", "them"];
    const message = `${new Intl.ListFormat("en-GB").format(names.map((name) => `\`${name}\``))} ${are} not imported.`;
    const remedy = `Import ${them} from ${home}: \`import { ${names.join(", ")} } from "${home}";\``;
    return [{ message, remedy, file, line: uses[0]?.line }];
  });
  return [...foreign, ...missing];
}
