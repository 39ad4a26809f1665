import { types } from "node:util";
import { Call } from "./call.js";
import type { CallLog } from "./call-log.js";
import type { FakeTime } from "./fake-time.js";
import { literal } from "./literal.js";
import type { Scenario, World } from "./scenario.js";

/** One thing that a scenario told the world. */
export interface Observation {
  rule: number;
  what: string;
  /** A literal, or for a claim whether it holds. */
  value: string | boolean;
  /** How many lines the call log had by then. */
  calls: number;
}

export interface Play {
  observations: Observation[];
  /** Completes "Your code …", if the scenario did not reach its end. */
  stopped?: string;
}

/** Plays one input on one version of the code. */
export async function play(
  scenario: Scenario,
  code: unknown,
  input: unknown,
  time: FakeTime,
  log?: CallLog,
): Promise<Play> {
  const observations: Observation[] = [];
  const roles = new Map<object, string>();
  const heard: Call[] = [];
  const nameOf = (value: object): string | undefined => roles.get(value);
  const observe = (rule: number, what: string, value: string | boolean): void =>
    void observations.push({ rule, what, value, calls: log?.lines.length ?? 0 });
  const world: World = {
    compare: (rule, what, value) => observe(rule, what, literal(value, { nameOf })),
    check: (rule, claim, holds) => observe(rule, claim, Boolean(holds)),
    role(name, fake) {
      const role = log?.role(name, fake) ?? fake;
      roles.set(role, name);
      return role;
    },
    spy(name, fake) {
      const show = (value: unknown): string => literal(value, { nameOf });
      const hear = (method: string, args: unknown[]): unknown => heard.push(new Call(name, method, args.map(show)));
      return world.role(name, overheard(name, fake, hear));
    },
    heard: () => heard.splice(0),
    note: (text) => void log?.lines.push(`// ${text}`),
    quietly: (calls) => (log ? log.quietly(calls) : calls()),
    settle: () => time.settle(),
    wait(milliseconds) {
      world.note(`${milliseconds} ms pass`);
      return time.wait(milliseconds);
    },
  };

  let stopped: string | undefined;
  const threw = (error: unknown): void => void (stopped = `throws ${literal(error, { nameOf, showsErrors: true })}`);
  time.reset();
  try {
    const playing = scenario.play((log?.exportsOf(code) ?? code) as never, copyOf(input), world);
    if (playing && !(await time.seesEndOf(playing.catch(threw)))) stopped = "returns a promise that never settles";
  } catch (error) {
    threw(error);
  }
  return { observations: [...observations], stopped };
}

/** A copy of the fake, whose methods tell `hear` of each call before they act. Like those of a class, they need `this`. */
function overheard<Role extends object>(
  role: string,
  fake: Role,
  hear: (method: string, args: unknown[]) => unknown,
): Role {
  const members = Object.entries(fake).map(([name, member]: [string, unknown]) => {
    if (typeof member !== "function") return [name, member];
    function method(this: unknown, ...args: unknown[]): unknown {
      if (this === undefined)
        throw new TypeError(`${role}.${name} was called without its object, so it has no \`this\``);
      hear(name, args);
      return Reflect.apply(member as () => unknown, fake, args);
    }
    return [name, method];
  });
  return Object.fromEntries(members) as Role;
}

/** Code may change what it is given, and the next play must not see that. */
function copyOf(input: unknown): unknown {
  if (typeof input !== "object" || input === null) return input;
  if (Array.isArray(input)) return input.map(copyOf);
  if (types.isDate(input) || types.isTypedArray(input) || types.isMap(input) || types.isSet(input))
    return structuredClone(input);
  const prototype: unknown = Object.getPrototypeOf(input);
  if (prototype !== null && prototype !== Object.prototype) return input;
  return Object.fromEntries(Object.entries(input).map(([key, field]) => [key, copyOf(field)]));
}
