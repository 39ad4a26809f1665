import { type MutantSwitch, switchName } from "../../../mutants/mutant.js";

/** The modules under test in one run: they alone get the switch. */
export class SubjectCode {
  #texts: string[] = [];
  #switch: MutantSwitch | undefined;

  /** When `hidden`, their functions don't print, so that a spec can't read which version it has. */
  constructor(private readonly hidden: boolean) {
    if (!hidden) return;
    Function.prototype.toString = new Proxy(Function.prototype.toString, {
      apply: (print, subject: object) => {
        const text = Reflect.apply(print, subject, []);
        if (text.length < 16 || !this.#texts.some((code) => code.includes(text))) return text;
        return text.startsWith("class") ? "class { [hidden] }" : "function () { [hidden] }";
      },
    });
  }

  begin(mutantSwitch: MutantSwitch): void {
    this.#switch = mutantSwitch;
    this.#texts = [];
  }

  /** The code to evaluate. It takes the switch from its own `import.meta`, and leaves none there. */
  bind(code: string, importMeta: object, metaName: string): string {
    if (this.hidden) this.#texts.push(code);
    Object.assign(importMeta, { [switchName]: this.#switch });
    return `const { ${switchName} } = ${metaName}; delete ${metaName}.${switchName};${code}`;
  }

  /** The same for CommonJS, where a `"use strict"` counts only while it stands first. */
  bindRequired(code: string | undefined, module: object): string | undefined {
    if (code === undefined) return undefined;
    const strict = /^(?:#!.*|\s|\/\/.*|\/\*[^]*?\*\/)*["']use strict["']/.test(code) ? '"use strict";' : "";
    return strict + this.bind(code.replace(/^#!.*/, ""), module, "module");
  }
}
