import { stripVTControlCharacters } from "node:util";
import { checkNames, findWorkplace } from "@redbar/workshop";
import { onTestFinished, vi } from "vitest";
import { WatchLoop } from "../../src/commands/start/loop/watch-loop.js";
import { TerminalView } from "../../src/commands/start/pages/terminal-view.js";
import { Participant } from "../../src/participant.js";
import { exerciseNamed } from "../../src/current-exercise.js";
import { aSmallWorkshop } from "./small-workshop.js";

export const missedFault = {
  catches: [{ message: "Your spec stayed green when auditors were let in (rule 2).", rule: 2, fault: 0 }],
};

export function aCheck(name, findings = []) {
  return { name, status: findings.length > 0 ? "failed" : "passed", summary: `of ${name}`, findings };
}

/** One of the participant's own tests, as the runner reports it. */
export function aTest(title, state = "green", more = {}) {
  const failure = ["red", "amber"].includes(state) ? { detail: "expected 1 to be 0", places: [] } : undefined;
  return { id: title, file: "spec/any.spec.ts", titles: [title], state, failure, ...more };
}

const ownTestsOf = (tests = [aTest("should work")]) => ({ tests, problems: [], hasOnly: false, isCutShort: false });

const untilIdle = () => new Promise((resume) => setImmediate(resume));

/** The loop over a real folder, with a screen in memory and checks that end when the test says so. */
export async function aLoop({ workshop = aSmallWorkshop(), name = undefined, answers = true, size = {} } = {}) {
  const workplace = await findWorkplace(workshop.root);
  const { load } = workplace.catalogue;
  const stripped = (part) => (answers ? part : { ...part, answers: undefined, stages: part.stages?.map(stripped) });
  const loaded = async (entry) => stripped(await load(entry));
  workplace.catalogue.load = loaded;

  const runs = [];
  const check = (exercise, { files }, { signal, onCheck, onOwnTests }) =>
    new Promise((resolve, reject) => {
      const tests = (...tests) => (onOwnTests?.(ownTestsOf(tests)), untilIdle());
      const ends = async (
        findings = {},
        { advice = [], tests = undefined, checks = checkNames.map((each) => aCheck(each, findings[each])) } = {},
      ) => {
        onOwnTests?.(ownTestsOf(tests));
        checks.forEach((each) => onCheck?.(each));
        const done = checks.every(({ status }) => status === "passed");
        resolve({ verdict: { done, checks, advice, tests: [] }, breakages: { faults: [], mutants: [] } });
        await untilIdle();
      };
      const tells = (each) => (onCheck(each), untilIdle());
      runs.push({
        name: exercise.name,
        files,
        signal,
        tests,
        ends,
        tells,
        throws: (error) => (reject(error), untilIdle()),
      });
    });

  const lookers = new Set<() => void>();
  const watch = (_dir, look) => (lookers.add(look), () => lookers.delete(look));
  const display = {
    size: { columns: 80, rows: 24, ...size },
    lines: [],
    show: (lines) => (display.lines = lines),
    forget() {},
  };
  const participant = new Participant(workplace, await workplace.folder(), {
    check,
    ownTests: async () => ownTestsOf(),
  });
  const loop = new WatchLoop(participant, await loaded(exerciseNamed(workplace, name)), watch);
  const view = new TerminalView(loop, display);
  const running = loop.run();
  onTestFinished(() => loop.quit());

  const looks = () => lookers.forEach((look) => look());
  const driver = {
    loop,
    workshop,
    runs,
    display,
    lookers,
    looks,
    get run() {
      return runs.at(-1);
    },
    get screen() {
      return stripVTControlCharacters(display.lines.join("\n"));
    },
    history: () => loop.participant.folder.stepsOf(loop.state.exercise).read().history,
    states: () => participant.statuses().map(({ state }) => state),
    saves: (file, text) => (workshop.writes(file, text), looks()),
    resizes: (columns, rows) => ((display.size = { columns, rows }), view.draw()),
    presses: (...keys) => (keys.forEach((key) => view.press(key)), untilIdle()),
    startsChecking: (wanted) => vi.waitUntil(() => driver.run.name === wanted, { timeout: 60_000, interval: 5 }),
    quits: () => (view.press("q"), running),
  };
  return driver;
}
