import { type MutantSwitch, switchName } from "../../mutants/mutant.js";

/** The modules under test in one run: they alone get the switch, and their functions don't print. */
export class SubjectCode {
  #texts: string[] = [];
  #switch: MutantSwitch | undefined;

  constructor() {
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
  bind(code: string, importMeta: object, metaName: string, hide: boolean): string {
    if (hide) this.#texts.push(code);
    Object.assign(importMeta, { [switchName]: this.#switch });
    return `const { ${switchName} } = ${metaName}; delete ${metaName}.${switchName};${code}`;
  }
}
