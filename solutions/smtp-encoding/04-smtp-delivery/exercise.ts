import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "build",

  hints: [
    "Every step has the same shape: say something, read a whole reply, judge its first digit. What would `deliver` look like if one method did that? And which steps has your spec seen refused?",
    'Use `it.each` over the steps with `new ScriptedServer({ [step]: ["550-One", "550 Two"] })`, and look at what follows in the `transcript`. For dots, pass an encoding that changes nothing and read `server.message`: put a dot at the start of the first line, alone on a line, and in the middle of one.',
    'Check the values for `/[\\r\\n]/` before you connect. Put the steps in a `try` whose `finally` says `QUIT`, ignores how that goes, and closes. Stuff the finished message with `replace(/^\\./gm, "..")`, and add the final dot after that.',
  ],

  faults: [
    {
      story: "only the first recipient got the mail",
      rule: 1,
      hint: "How many recipients does a mail have in your spec?",
      edits: [{ find: "of mail.to)", replace: "of mail.to.slice(0, 1))" }],
    },
    {
      story: "the first line of a reply was taken for all of it",
      rule: 2,
      hint: "Real servers answer `EHLO` with several lines.",
      edits: [{ find: 'while (line[3] === "-")', replace: "while (false)" }],
    },
    {
      story: "the client waited for more after a reply that was a code alone",
      rule: 2,
      hint: "What is the shortest line that a reply can end with?",
      edits: [{ find: 'line[3] === "-"', replace: 'line[3] !== " "' }],
    },
    {
      story: "the client gave up unless a reply came at once, which a real server's never does",
      rule: 2,
      hint: "The scripted server never keeps the client waiting. Has your client met a real one?",
      edits: [
        {
          find: "this.connection.readLine()",
          replace:
            'Promise.race([this.connection.readLine(), setImmediate().then(() => setImmediate()).then(() => Promise.reject(new Error("The server is silent.")))])',
        },
        {
          find: "import { SmtpRefusal }",
          replace: 'import { setImmediate } from "node:timers/promises"; import { SmtpRefusal }',
        },
      ],
    },
    {
      story: "a text that ended in a line break gained an empty line",
      rule: 3,
      hint: "A text can end in two ways.",
      edits: [{ find: "message.endsWith(CRLF) ? message : message + CRLF", replace: "message + CRLF" }],
    },
    {
      story: "the dot on the first line of the text was missed",
      rule: 4,
      hint: "One line of a text has no line break before it.",
      edits: [
        { find: "encoding.encode(mail.text)", replace: 'encoding.encode(mail.text).replaceAll("\\r\\n.", "\\r\\n..")' },
        { find: "${dotStuffed(wholeLines)}", replace: "${wholeLines}" },
      ],
    },
    {
      story: "only dots that stood alone on a line were stuffed",
      rule: 4,
      hint: "The server takes a dot off more lines than those that could end the message.",
      edits: [{ find: "/^\\./gm", replace: "/^\\.$/gm" }],
    },
    {
      story: "dots were stuffed twice",
      rule: 4,
      hint: "The message gets through. Is it the same message?",
      edits: [{ find: "dotStuffed(wholeLines)", replace: "dotStuffed(dotStuffed(wholeLines))" }],
    },
    {
      story: "a refused recipient was ignored",
      rule: 5,
      hint: "Which steps has your spec seen refused?",
      edits: [{ find: "${recipient}>`, COMPLETED)", replace: "${recipient}>`, COMPLETED).catch(() => {})" }],
    },
    {
      story: "a message that was refused after its final dot counted as delivered",
      rule: 5,
      hint: "When is the server's last chance to say no?",
      edits: [
        {
          find: "say(data, COMPLETED)",
          replace: 'say(data, COMPLETED).catch((error) => { if (error.name !== "SmtpRefusal") throw error; })',
        },
      ],
    },
    {
      story: "`251`, which accepts a recipient, was taken for a refusal",
      rule: 5,
      hint: "Does your server always say yes with the same code?",
      edits: [
        {
          find: "!line.startsWith(expected)",
          replace: "!line.startsWith(expected) || !/^(220|221|250|354)/.test(line)",
        },
      ],
    },
    {
      story: "a delivered mail was reported as failed because `QUIT` failed",
      rule: 6,
      hint: "Some servers hang up as soon as they have the mail.",
      edits: [{ find: "} catch {", replace: "} catch (error) { this.connection.close(); throw error;" }],
    },
    {
      story: "a lost connection was reported as a refusal",
      rule: 7,
      hint: "Does the caller get the very error that happened?",
      edits: [{ find: "this.connection.readLine()", replace: 'this.connection.readLine().catch(() => "421 Lost")' }],
    },
    {
      story: "the connection was left open when `QUIT` could not be said",
      rule: 8,
      hint: "Count the ways in which a delivery can end. Is the connection closed in each?",
      edits: [{ find: "} catch {", replace: "} catch { return;" }],
    },
    {
      story: "a line break in the subject started a header of its own",
      rule: 9,
      hint: "Which of a mail's values does a customer type?",
      edits: [{ find: "...mail.to, mail.subject]", replace: "...mail.to]" }],
    },
    {
      story: "a lone LF in an address got through, since only CRLF was looked for",
      rule: 9,
      hint: "Servers differ in what they take for the end of a line.",
      edits: [{ find: "/[\\r\\n]/", replace: "/\\r\\n/" }],
    },
  ],

  alternatives: [
    { name: "line-by-line", differs: "writes each line and its CRLF apart, and says no `QUIT` on a failed connection" },
  ],
} satisfies Exercise;
