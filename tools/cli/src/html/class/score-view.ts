import { mostUnlessDone, type Result, scoreWeights } from "@redbar/workshop/grading";
import { type Content, type Markup, markup } from "../markup.js";
import { bar } from "../page.js";

/** The sum behind the score of unfinished work, so that a participant can check it. */
export function scoreView({ scoreParts, score, rules, faults, mutants, checks }: Result): Content {
  if (!scoreParts) return false;
  const clean = checks.find(({ name }) => name === "clean");
  const flaws =
    clean?.status === "blocked" ? "could not be looked at" : `flaws and smells left: ${clean?.findings.length}`;
  const row = (part: keyof typeof scoreWeights, title: string, measured: string): Markup =>
    markup`<tr><th scope="row">${title}</th><td class="soft">${measured}</td>
      <td class="tight">${bar(scoreParts[part], 1)}${points(scoreWeights[part] * scoreParts[part])} of ${points(scoreWeights[part])}</td></tr>`;
  const caught =
    rules.specified === undefined
      ? `its fair tests catch ${faults.caught} of ${faults.total} faults and ${mutants.killed} of ${mutants.total} mutants`
      : `guards ${rules.specified} of ${rules.total} rules: those that the code keeps, less up to one for each missed mutant`;
  const [merit, starter] = [points(scoreParts.merit), points(scoreParts.starter)];
  const sum =
    score > 0
      ? `${mostUnlessDone} × (${merit} − ${starter}) ÷ (100 − ${starter}), which rounds to ${score}`
      : "0 so far";
  return markup`<h3 class="sum">How the score is made up</h3>
    <table class="list"><tbody>
      ${row("code", "Code", `keeps ${rules.kept} of ${rules.total} rules`)}
      ${row("spec", "Spec", caught)}
      ${row("design", "Design", `${flaws}; counts as far as code and spec do their job`)}
    </tbody></table>
    <p class="soft">That is ${merit} points, and the starter had ${starter}. The score is for the way from there: ${sum}.
    Work that passes all six checks gets 100.</p>`;
}

function points(share: number): number {
  return Math.round(1000 * share) / 10;
}
