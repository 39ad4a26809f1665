import { mock as extendedMock } from "jest-mock-extended";
import type { Mock } from "vitest";
import { createSpy } from "../vitest/spies.js";
import { MockedMethod } from "./mocked-method.js";
import { createStandIn } from "./stand-in.js";

export interface MethodMock<Args extends unknown[], Result> extends Mock<(...args: Args) => Result> {
  /** Stubs the calls that have exactly these arguments. */
  calledWith(...args: Args): Mock<(...args: Args) => Result>;
}

type Mocked<Member> = Member extends (...args: infer Args) => infer Result ? MethodMock<Args, Result> : Member;

export type RoleMock<Role> = Role & { [Key in keyof Role]: Mocked<Role[Key]> };

const methodsByMock = new WeakMap<object, MockedMethod[]>();

/** A mock of a role. `name` is how failures refer to it. */
export function mock<Role extends object>(name = "mock"): RoleMock<Role> {
  if (typeof name !== "string" || name === "") {
    throw new TypeError('The name of a mock is a text for failures to use, as in mock<Channel>("channel").');
  }
  const spies = extendedMock() as Record<string, Mock>;
  const methods: MockedMethod[] = [];
  const createMethod = (key: string): Mock => {
    const method = new MockedMethod(`${name}.${key}`, spies[key] as Mock);
    methods.push(method);
    return method.callable;
  };
  const role = createStandIn(name, createMethod, createSpy);
  methodsByMock.set(role, methods);
  return role as RoleMock<Role>;
}

/** A live list of the methods that have been used on a mock; undefined for anything that is not one. */
export function methodsOf(value: unknown): readonly MockedMethod[] | undefined {
  return methodsByMock.get(value as object);
}
