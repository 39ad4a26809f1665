export { mayOpenReport, type User } from "./report-access.js";
