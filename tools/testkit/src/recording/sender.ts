import path from "node:path";
import type { RecordedCall } from "./conversation.js";

/** What V8 calls the receiver of a function that is no method of a class. */
const noClass = new Set(["Object", "Function", "Module", "Array", "Proxy", "Timeout", "Promise"]);

/** Who is calling a mock right now, by the stack. The code under test is all under `root` but its `spec/`. */
export function currentSender(root: string): Pick<RecordedCall, "sender" | "during"> {
  const frames = stack().flatMap((site) => {
    const absolute = site.getFileName() ?? "";
    const file = path.isAbsolute(absolute) ? path.relative(root, absolute).replaceAll(path.sep, "/") : "..";
    return /^\.\.|^\w:|node_modules/.test(file) ? [] : [{ file, site }];
  });
  const subject = frames.filter(({ file }) => !file.startsWith("spec/"));
  const [innermost] = subject;
  if (!innermost) return {};
  const inSameFile = subject.filter(({ file }) => file === innermost.file);
  return {
    sender: inSameFile.map(({ site }) => classOf(site)).find(Boolean) ?? path.basename(innermost.file),
    during: subject.map(({ site }) => functionOf(site)).findLast(Boolean),
  };
}

function classOf(site: NodeJS.CallSite): string | undefined {
  const name = site.isConstructor() ? site.getFunctionName() : site.getTypeName();
  return name && !noClass.has(name) ? name : undefined;
}

function functionOf(site: NodeJS.CallSite): string | undefined {
  const name = site.getFunctionName();
  return name ? `${site.isConstructor() ? "new " : ""}${name}` : undefined;
}

function stack(): NodeJS.CallSite[] {
  const { prepareStackTrace, stackTraceLimit } = Error;
  Object.assign(Error, { prepareStackTrace: (_: Error, sites: unknown) => sites, stackTraceLimit: 60 });
  try {
    return new Error().stack as unknown as NodeJS.CallSite[];
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}
