import { createSpy } from "../vitest/spies.js";

/** All that jest-mock-extended uses of `@jest/globals`. The build puts this module in its place. */
export const jest = { fn: createSpy };
