import { ts } from "../../src/operators/typescript.js";

const compilerOptions = { target: "es2023", module: "commonjs", jsx: "react", jsxFactory: "h" };

/** Compiles a fixture, whose `play(cast)` talks to the roles that `cast` hands out. */
export function staged(fileName, text) {
  const { outputText, diagnostics } = ts.transpileModule(text, { fileName, compilerOptions, reportDiagnostics: true });
  if (diagnostics.length > 0) throw new Error(`${diagnostics[0].messageText}\n${text}`);
  const load = new Function("exports", "__redbar__", outputText);

  /** All that is said when all goes well, and then with each of the first messages failing in turn. */
  return async (activeId?) => {
    const reached = new Set();
    const mutantSwitch = { is: (id) => id === activeId, reach: (...ids) => ids.forEach((id) => reached.add(id)) };
    const transcripts = [];
    for (let failing = 0; failing < 24; failing++) transcripts.push(await perform(load, mutantSwitch, failing));
    return { said: transcripts.join("\n"), reached };
  };
}

async function perform(load, mutantSwitch, failing) {
  const said = [];
  let count = 0;
  const send = (message, given) => {
    said.push(`${message}(${JSON.stringify(given)})`);
    if (++count === failing) throw new Error(message);
  };
  const sendSlowly = (message, given) => {
    const finished = (async () => {
      await null;
      await null;
      send(message, given);
    })();
    finished.catch(() => {});
    return finished;
  };
  const cast = (role) =>
    new Proxy(
      {},
      {
        get:
          (_, method) =>
          (...given) =>
            (method === "save" ? sendSlowly : send)(`${role}.${method}`, given),
      },
    );
  try {
    const exports = {};
    load(exports, mutantSwitch);
    said.push(`answered ${JSON.stringify(await exports.play(cast))}`);
  } catch (error) {
    said.push(`threw ${error.name} ${error instanceof TypeError ? "" : error.message}`);
  }
  for (let turn = 0; turn < 20; turn++) await null;
  return said.join(" ");
}
