// `pnpm mutation [NAME…]`
import { checkoutCatalogue, loadCurriculum, solutionPath } from "@redbar/workshop";
import { checkout } from "../checkout.js";
import { runScript } from "../script.js";
import { findingsOf, judgeSolutions } from "./audit.js";

await runScript(async (names) => {
  const { exercises } = await loadCurriculum(checkoutCatalogue(checkout), names);
  const solutions = exercises.map((each) => ({ folder: solutionPath(each), excused: each.answers?.excused ?? [] }));
  const verdicts = await judgeSolutions(
    checkout,
    solutions.map(({ folder }) => folder),
    true,
  );
  const { passed, lines } = findingsOf(verdicts, solutions);
  console.log(["", ...lines].join("\n"));
  return passed;
});
