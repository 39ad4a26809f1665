export type { Approvals } from "./approvals.js";
export { DeputisingDirectory } from "./deputising-directory.js";
export { ExpenseDesk } from "./expense-desk.js";
export { OrgChart } from "./given/org-chart.js";
export { NotifyingEditor } from "./notifying-editor.js";
export type { OrgListener } from "./org-listener.js";
export type { OrgDirectory, OrgEditor } from "./roles.js";
export { Succession } from "./succession.js";
