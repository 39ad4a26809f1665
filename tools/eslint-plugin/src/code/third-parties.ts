import path from "node:path";
import { type Code, isForeign } from "./code.js";
import { methodNamesOf, partsOf, typeOf } from "./kinds.js";
import { sourceFiles } from "./project.js";
import { nodesIn } from "./syntax.js";
import { ts } from "./typescript.js";

/** Knows which code is a third party's, from a list of files, folders and packages. */
export class ThirdParties {
  constructor(
    private readonly code: Code,
    private readonly places: readonly string[] = ["src/given/vendor"],
  ) {}

  /** Whether the file imports a third party, or uses one that it got in some other way. */
  areKnown(): boolean {
    const { file } = this.code;
    const imported = file.statements
      .filter(ts.isImportDeclaration)
      .map(({ moduleSpecifier }) => (moduleSpecifier as ts.StringLiteral).text)
      .map((name) => (name.startsWith(".") ? path.posix.join(file.fileName, "..", name) : `/${name}`));
    return imported.some((name) => this.holds(name)) || this.usesIn(file).length > 0;
  }

  /** Each use of a third party's method or field. `party` is the file that declares it. */
  usesIn(root: ts.Node): { party: string; isMethod: boolean }[] {
    return membersUsedIn(this.code, root).flatMap(({ type, name }) => {
      const party = this.declaring(type, name) ?? this.copiedBy(type, name);
      return party ? { party, isMethod: methodNamesOf(this.code, type).includes(name) } : [];
    });
  }

  private holds(fileName: string): boolean {
    const bare = (name: string): string => name.replace(/(\.d)?\.[jt]s$|\/$/, "");
    return this.places.some((place) => `${bare(fileName)}/`.includes(`/${bare(place)}/`));
  }

  private declaring(type: ts.Type, member: string): string | undefined {
    const files = type.getProperty(member)?.declarations?.map((each) => each.getSourceFile().fileName);
    return files?.find((file) => this.holds(file));
  }

  /** An interface that the third party fits as it is, while no adapter calls that method, is its type by another name. */
  private copiedBy(type: ts.Type, member: string): string | undefined {
    const { checker } = this.code;
    const declaration = type.getProperty(member)?.declarations?.[0];
    if (!declaration || isForeign(declaration) || !methodNamesOf(this.code, type).includes(member)) return undefined;
    const files = sourceFiles(this.code);
    const original = files
      .filter(({ fileName }) => this.holds(fileName))
      .flatMap(({ statements }) => statements.filter((each) => ts.isInterfaceDeclaration(each) || ts.isClassLike(each)))
      .find((each) => checker.isTypeAssignableTo(checker.getTypeAtLocation(each), type));
    if (!original) return undefined;
    const isAdapted = files
      .filter(({ fileName }) => !fileName.includes("/src/given/") && !this.holds(fileName))
      .flatMap((file) => membersUsedIn(this.code, file))
      .some((use) => use.name === member && this.declaring(use.type, member));
    return isAdapted ? undefined : original.getSourceFile().fileName;
  }
}

/** By a dot, or by destructuring. */
function membersUsedIn(code: Code, root: ts.Node): { type: ts.Type; name: string }[] {
  return nodesIn(root).flatMap((node) => {
    const [owner, name] = ts.isPropertyAccessExpression(node)
      ? [node.expression, node.name]
      : ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)
        ? [node.parent, node.propertyName ?? node.name]
        : [];
    return owner && name ? partsOf(typeOf(code, owner)).map((type) => ({ type, name: name.getText() })) : [];
  });
}
