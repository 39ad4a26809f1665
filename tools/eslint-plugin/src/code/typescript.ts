// `import` would scan the compiler's 9 MB for export names, which costs most of a second even when it is loaded already.
// eslint-disable-next-line @typescript-eslint/no-require-imports
import ts = require("typescript");

export { ts };
