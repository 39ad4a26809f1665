// `pnpm mutation [NAME…]`
import { checkoutCatalogue, loadCurriculum, solutionPath } from "@redbar/workshop";
import { checkout } from "../checkout.js";
import { runScript } from "../script.js";
import { audit } from "./audit.js";

await runScript(async (names) => {
  const { exercises } = await loadCurriculum(checkoutCatalogue(checkout), names);
  const solutions = exercises.map((each) => ({ folder: solutionPath(each), excused: each.answers?.excused ?? [] }));
  const { passed, lines } = await audit(checkout, solutions, true);
  console.log(["", ...lines].join("\n"));
  return passed;
});
