import type { CheckName, Finding, Judgement, Verdict } from "../checks/verdict.js";
import type { Exercise } from "../exercises/exercise.js";
import type { Hint, FailureHints } from "./hint.js";
import { missedBreakages } from "./missed-breakage.js";

/** The hints that fit the first thing to fix. Empty when no check fails. */
export function hintsForFailure(exercise: Exercise, judgement: Judgement): FailureHints {
  const failed = judgement.verdict.checks.find(({ status }) => status === "failed");
  const finding = failed?.findings[0];
  if (!failed || !finding) return { about: "nothing", steps: [] };

  const missed = missedBreakages(exercise, judgement).find((each) => each.finding === finding);
  if (!missed) {
    const about = [failed.name, finding.rule ?? finding.code].filter(Boolean).join(" ");
    return { about, steps: hintWriters[failed.name](finding, exercise, judgement.verdict) };
  }
  const text = "Write a test that is green on the `-` lines and red on the `+` lines.";
  return {
    about: missed.id,
    steps: [
      ...ruleHint(finding, exercise, "Which of your tests would go red if the code broke this rule?"),
      { title: "The story", text: missed.story },
      { title: "The diff", text, change: missed.change },
    ],
  };
}

type HintWriter = (finding: Finding, exercise: Exercise, verdict: Verdict) => Hint[];

const hintWriters: Record<CheckName, HintWriter> = {
  compiles: ({ file, line }) => [
    {
      title: "The compiler",
      text: `Fix the first error first${file ? `, in \`${file}${line ? `:${line}` : ""}\`` : ""}: the others often follow from it. Keep what \`src/index.ts\` exports as the starter had it, since Redbar's own spec imports it.`,
    },
  ],
  passes: (_finding, exercise, verdict) => whoIsRight(exercise, verdict),
  behaves: (finding, exercise) => {
    const task = "Your code breaks it. Write a test of this rule, see it red, and only then fix the code.";
    const [rule] = ruleHint(finding, exercise, task);
    return [{ title: "The failure", ...rule, text: (rule?.text ?? finding.message) + failingTest(finding) }];
  },
  fair: (_finding, { brief }) => [
    {
      title: "What the brief leaves open",
      text: [
        "Your spec also runs on other correct code, and must stay green there. Find the rule that asks for what the test expects. If there is none, expect less.",
        ...brief.leftOpen.map((open) => `- ${open}`),
      ].join("\n"),
    },
  ],
  catches: ({ message, remedy }, { brief, stages }) =>
    stages
      ? [{ title: "The test", text: `${message} ${remedy}` }]
      : [
          {
            title: "Where to begin",
            text: `Only a test of what \`src/index.ts\` exports can earn a catch. Begin with rule 1: ${brief.rules[0]?.text}`,
          },
        ],
  clean: ({ message, remedy = "" }) => [
    {
      title: "The design",
      text: `${message} ${remedy}\n\nNothing else fails, so your spec will tell you if a change breaks something. Move in small steps, and save after each.`,
    },
  ],
};

/** The watch loop keeps Redbar's own failing test for this hint. */
function failingTest({ test, detail }: Finding): string {
  const lines = [test, detail].filter(Boolean).join("\n\n");
  return lines && `\n\nThis test is Redbar's, and it fails on your code:\n\n${lines.replace(/^/gm, "    ")}`;
}

function ruleHint({ rule }: Finding, { brief }: Exercise, question: string): Hint[] {
  const cited = brief.rules.find(({ number }) => number === rule);
  return cited ? [{ title: "The rule", text: `Rule ${cited.number}: ${cited.text}\n\n${question}` }] : [];
}

/** A red test blames the code or the test. The other checks can often tell which. */
function whoIsRight(exercise: Exercise, { checks }: Verdict): Hint[] {
  const [behaves, fair] = ["behaves", "fair"].map((wanted) => checks.find(({ name }) => name === wanted));
  if (behaves?.status === "passed")
    return [
      {
        title: "The test or the code?",
        text: "Your code keeps every rule of the brief, so look at the spec first. Does the test expect what a rule says?",
      },
    ];
  const [breach] = behaves?.findings ?? [];
  if (!breach || fair?.status !== "passed") return [];
  const next =
    "Your spec is green on correct code, so look at your code. Write the least that makes the red test green.";
  return ruleHint(breach, exercise, next);
}
