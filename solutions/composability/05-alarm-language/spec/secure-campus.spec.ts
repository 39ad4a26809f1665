import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { secureCampus } from "../src/index.js";
import { onPaper } from "./on-paper.js";

const anyNumbers = () => ({ guards: Any.string(), police: Any.string() });

describe("The campus", () => {
  it("should have the office call the guards by day, and be loud by night (rule 7)", () => {
    const numbers = anyNumbers();

    const { office } = secureCampus(onPaper(), numbers);

    expect(office).toEqual({ byDay: [`call ${numbers.guards}`], byNight: ["siren"] });
  });

  it("should have the storage call the guards and then be loud (rule 7)", () => {
    const numbers = anyNumbers();

    const { storage } = secureCampus(onPaper(), numbers);

    const steps = [`call ${numbers.guards}`, "siren"];
    expect(storage).toEqual({ byDay: steps, byNight: steps });
  });

  it("should have the guards' building call the police and then be loud (rule 7)", () => {
    const numbers = anyNumbers();

    const { guardsBuilding } = secureCampus(onPaper(), numbers);

    const steps = [`call ${numbers.police}`, "siren"];
    expect(guardsBuilding).toEqual({ byDay: steps, byNight: steps });
  });

  it("should have the laboratory call both numbers and then be loud, by night alone (rule 8)", () => {
    const numbers = anyNumbers();

    const { laboratory } = secureCampus(onPaper(), numbers);

    expect(laboratory).toEqual({ byDay: [], byNight: [`call ${numbers.guards}`, `call ${numbers.police}`, "siren"] });
  });

  it("should give no two buildings the same siren (rule 9)", () => {
    // GIVEN
    const language = onPaper(() => `siren ${Any.string()}`);

    // WHEN
    const plan = secureCampus(language, anyNumbers());

    // THEN
    const sirens = Object.values(plan).flatMap(({ byNight }) =>
      byNight.filter((step: string) => step.startsWith("siren")),
    );
    expect(sirens).toEqual([...new Set(sirens)]);
  });
});
