import type { ComparedTest, TestReport } from "@redbar/workshop";
import { type Content, markup, prose } from "../../../../html/markup.js";
import { failingTests } from "../../loop/bar.js";
import { linkButton, note, placeLink } from "../parts/controls.js";
import { expectedAndActual, wholeConversation } from "../parts/conversations.js";
import { failureOf, logOf } from "../parts/findings.js";
import { testAddress, testAt, testList, testMark, testsOf } from "../parts/test-list.js";
import type { View, Visit } from "../visit.js";

/** One test, with all that reached its mocks. */
export const testsView: View = async (visit) => {
  const { report } = visit.state.run;
  const tests = testsOf(visit);
  const test = testAt(visit) ?? (report && failingTests(report)[0]) ?? tests[0];
  if (!test) return note("No test has run yet. Each one will be drawn here, as a sequence diagram.");
  const [previous, next] = [-1, 1].map((step) => tests[tests.indexOf(test) + step]);
  return markup`<div class="columns"><div>
    <section class="card ${test.failure && "failing"} ${test.state}">
      <h2>${testMark(test)}<span>${test.titles.join(" › ")}</span></h2>
      ${report ? await conversation(visit, test, report) : note("Running your tests…")}
    </section>
    ${logOf([test])}
    <div class="links">
      ${previous && linkButton(testAddress(visit, previous), "Previous test", { key: "k" })}
      ${next && linkButton(testAddress(visit, next), "Next test", { key: "j" })}
    </div>
  </div><aside>${testList(visit, test)}</aside></div>`;
};

async function conversation(visit: Visit, test: ComparedTest, report: TestReport): Promise<Content> {
  const place = markup`<div class="links">${placeLink(visit, test)}</div>`;
  if (test.state === "todo" || test.state === "skipped")
    return [note("It does not run, so there is nothing to draw."), place];
  const recorded = await visit.diagrams.conversationOf(test, report);
  const whole = !recorded
    ? note("It did not run to its end, so its calls are not known.")
    : recorded.calls.length > 0
      ? wholeConversation(recorded)
      : note(
          prose(
            "No call reached a mock. Calls to `mock()`, `vi.fn()` and `vi.spyOn()` are drawn here, and calls to real objects are not.",
          ),
        );
  if (!test.failure) return [whole, place];
  return [
    failureOf(visit, test, recorded && expectedAndActual(recorded)),
    markup`<h3>All that reached its mocks</h3>`,
    whole,
  ];
}
