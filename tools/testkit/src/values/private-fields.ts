import { type Runtime, Session } from "node:inspector";
import { types } from "node:util";

export type PrivateField = [name: string, value: unknown];

/** Made by a class of the program's own. The platform's classes keep caches in their fields, and Vitest knows them. */
export function isInstance(value: unknown): value is object {
  if (typeof value !== "object" || value === null || types.isProxy(value)) return false;
  const type: unknown = (Object.getPrototypeOf(value) as object | null)?.constructor;
  return typeof type === "function" && Reflect.get(globalThis, type.name) !== type;
}

let reader: FieldReader | undefined;

/** The `#private` fields of an object, in the order of their declaration. */
export function privateFieldsOf(value: unknown): PrivateField[] {
  return isInstance(value) ? (reader ??= new FieldReader()).read(value) : [];
}

const objectGroup = "redbar-testkit";

/** Only a debugger can see private fields. This one is in process: it opens no port and answers at once. */
class FieldReader {
  readonly #session = new Session();
  /** The protocol speaks of objects by id, so they cross over on an object that both sides know. */
  readonly #tray: { contents?: unknown } = {};
  readonly #trayId: string | undefined;

  constructor() {
    this.#session.connect();
    Reflect.set(process, objectGroup, this.#tray);
    this.#trayId = this.#ask("Runtime.evaluate", { expression: `process["${objectGroup}"]` }).result.objectId;
    Reflect.deleteProperty(process, objectGroup);
  }

  read(instance: object): PrivateField[] {
    this.#tray.contents = instance;
    try {
      const { objectId } = this.#onTray("function () { return this.contents; }", []);
      const { privateProperties = [] } = this.#ask("Runtime.getProperties", { objectId, ownProperties: true });
      const fields = privateProperties.flatMap(({ name, value }) => (value ? [{ name, value }] : []));
      if (fields.length === 0) return [];
      this.#onTray(
        "function (...values) { this.contents = values; }",
        fields.map(({ value }) => value),
      );
      const values = this.#tray.contents as unknown[];
      return fields.map(({ name }, index) => [name, values[index]]);
    } finally {
      this.#tray.contents = undefined;
      this.#ask("Runtime.releaseObjectGroup", { objectGroup });
    }
  }

  #onTray(functionDeclaration: string, args: Runtime.RemoteObject[]): Runtime.RemoteObject {
    const call = { objectId: this.#trayId, objectGroup, functionDeclaration, arguments: args.map(asArgument) };
    return this.#ask("Runtime.callFunctionOn", call).result;
  }

  #ask(method: string, parameters: object): Reply {
    let outcome: { error: Error | null; reply: unknown } | undefined;
    this.#session.post(method, parameters, (error, reply) => (outcome = { error, reply }));
    if (!outcome || outcome.error) throw new Error("Could not read #private fields.", { cause: outcome?.error });
    return outcome.reply as Reply;
  }
}

interface Reply {
  result: Runtime.RemoteObject;
  privateProperties?: { name: string; value?: Runtime.RemoteObject }[];
}

function asArgument({ objectId, unserializableValue, value }: Runtime.RemoteObject): Runtime.CallArgument {
  return objectId ? { objectId } : unserializableValue ? { unserializableValue } : { value };
}
