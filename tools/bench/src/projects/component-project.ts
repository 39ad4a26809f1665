import type { Files } from "@redbar/mutation";
import { ordinarySetUp } from "./scratch-project.js";

/** React forms under jsdom, tested with Testing Library under `globals`. The specs leave some mutants alive. */
export function componentProject(forms: number): Files {
  const files: Record<string, string> = {
    ...ordinarySetUp,
    "vitest.config.js": 'export default { test: { globals: true, environment: "jsdom", include: ["spec/*.tsx"] } };\n',
    "tsconfig.json": JSON.stringify({ compilerOptions: { jsx: "react-jsx" } }),
    "stryker.conf.json": ordinarySetUp["stryker.conf.json"]?.replace("*.ts", "*.tsx") ?? "",
  };
  for (let number = 1; number <= forms; number++) {
    files[`src/guest-list-${number}.tsx`] = component(number + 1);
    files[`spec/guest-list-${number}.spec.tsx`] = spec(number, number + 1);
  }
  return files;
}

const component = (seats: number): string => `import { type FormEvent, useState } from "react";

export function GuestList({ invited, onFull }: { invited: string[]; onFull(guests: string[]): void }) {
  const [guests, setGuests] = useState(invited);
  const [name, setName] = useState("");
  const [problem, setProblem] = useState<string>();
  const free = ${seats} - guests.length;

  function add(event: FormEvent) {
    event.preventDefault();
    const guest = name.trim();
    if (guest === "") return setProblem("Type a name.");
    if (guests.includes(guest)) return setProblem(\`\${guest} is on the list already.\`);
    setGuests([...guests, guest]);
    setName("");
    setProblem(undefined);
    if (free === 1) onFull([...guests, guest]);
  }

  return (
    <form onSubmit={add} className={free > 0 ? "open" : "full"}>
      <input aria-label="Name" value={name} onChange={(event) => setName(event.target.value)} />
      <button disabled={free <= 0}>Add</button>
      {problem && <p role="alert">{problem}</p>}
      <ul>
        {guests.map((guest) => (
          <li key={guest}>
            {guest}
            <button type="button" aria-label={\`Remove \${guest}\`} onClick={() => setGuests(guests.filter((each) => each !== guest))} />
          </li>
        ))}
      </ul>
      <p role="status">{free === 1 ? "1 seat left" : \`\${free} seats left\`}</p>
    </form>
  );
}
`;

const spec = (number: number, seats: number): string => `import { render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { GuestList } from "../src/guest-list-${number}.js";

const allButOne = Array.from({ length: ${seats - 1} }, (_, index) => \`Guest \${index}\`);
const listed = () => screen.queryAllByRole("listitem").map((item) => item.textContent);
const add = (name: string) => userEvent.type(screen.getByLabelText("Name"), \`\${name}{Enter}\`);

it("adds a guest and clears the field", async () => {
  const onFull = vi.fn();
  render(<GuestList invited={[]} onFull={onFull} />);
  expect(screen.getByRole("status").textContent).toBe("${seats} seats left");
  await add(" Al ");
  expect([listed(), screen.getByLabelText<HTMLInputElement>("Name").value]).toEqual([["Al"], ""]);
  expect(onFull).not.toHaveBeenCalled();
});

it("asks for a name", async () => {
  render(<GuestList invited={[]} onFull={() => {}} />);
  await add("");
  expect(screen.getByRole("alert").textContent).toBe("Type a name.");
});

it("refuses a guest twice", async () => {
  render(<GuestList invited={["Al"]} onFull={() => {}} />);
  await add("Al");
  expect(screen.getByRole("alert").textContent).toBe("Al is on the list already.");
});

it("closes when the last seat is taken", async () => {
  const onFull = vi.fn();
  render(<GuestList invited={allButOne} onFull={onFull} />);
  expect(screen.getByRole("status").textContent).toBe("1 seat left");
  await add("Bo");
  expect(onFull).toHaveBeenCalledWith([...allButOne, "Bo"]);
  expect(screen.getByText<HTMLButtonElement>("Add").disabled).toBe(true);
});

it("removes a guest", async () => {
  render(<GuestList invited={["Al", "Bo"]} onFull={() => {}} />);
  await userEvent.click(screen.getByLabelText("Remove Al"));
  expect(listed()).toEqual(["Bo"]);
});
`;
