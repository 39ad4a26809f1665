export { AbsoluteDirectory } from "./absolute-directory.js";
export { AbsoluteFile } from "./absolute-file.js";
export { InvalidPath } from "./given/invalid-path.js";
export { RelativeDirectory } from "./relative-directory.js";
export { RelativeFile } from "./relative-file.js";
