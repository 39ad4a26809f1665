import type { Curriculum } from "../../exercises/exercise.js";

const withAnswers = `The answers are packed in \`.redbar/\`, so that no search spoils them. They are no secret: \`npx redbar solution\` shows
one when you want it.`;

const withoutAnswers = `This folder holds no answers, so the checks that need them say so, and your spec is tried on mutants of your own
code instead.`;

export function readmeOf({ topics, exercises }: Curriculum, answers: boolean): string {
  const rows = exercises.map(({ name, topic, kind, path }) => {
    const isIntroduced = topics.some((each) => each.name === topic && each.introduction);
    const topicCell = isIntroduced ? `[${topic}](packages/${topic}/README.md)` : topic;
    return `| [${name}](${path}/README.md) | ${topicCell} | ${kind} |`;
  });
  return `# Redbar exercises

A workshop on object-oriented design and test-driven development that grades your tests as well as your code.
You need Node 20.19 or later. pnpm works as well as npm.

\`\`\`sh
npm install
npm start
\`\`\`

\`npm start\` shows the task and the files to edit, and checks your work each time that you save.

Each save is a step, such as red or green, and is recorded in the exercise's \`steps.jsonl\`, with the hints that you took
and whether you opened the solution. That file holds no code. You hand it in with your work, and it is never scored.

| exercise | topic | kind |
| --- | --- | --- |
${rows.join("\n")}

| command | what it does |
| --- | --- |
| \`npm test\` | checks every exercise here, once |
| \`npx redbar check NAME\` | checks one |
| \`npx redbar lesson\` | shows the lesson of your topic; \`npx redbar glossary\` explains its words |
| \`npx redbar hint\` | gives the next hint |
| \`npx redbar steps\` | sums up your steps |
| \`npx redbar reset\` | brings the starter back, and saves your work for \`npx redbar restore\` |
| \`npx redbar update\` | brings in a newer workshop, and keeps what you edited |
| \`npx vitest ${exercises[0]?.name ?? "NAME"}\` | runs your own spec, with plain Vitest |

Open this folder itself in your editor. Types resolve, and ESLint underlines what the \`clean\` check would find. In
VS Code, F5 runs the specs of the open file in the debugger.

${answers ? withAnswers : withoutAnswers}
`;
}
