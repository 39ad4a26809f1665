import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Crew, type Forecast, FrostGuard } from "../src/index.js";

function aForecastFor(station: string, temperatures: number[]): Forecast {
  const forecast = mock<Forecast>("forecast");
  forecast.temperaturesAt.calledWith(station).mockResolvedValue(temperatures);
  return forecast;
}

describe("FrostGuard", () => {
  it.each([[[4, 0, 3]], [[-1, -2]]])("should have the heaters lit, once, for a night of %j (rule 1)", async (night) => {
    const crew = mock<Crew>("crew");
    const station = Any.string();

    await new FrostGuard(aForecastFor(station, night), crew).check(station);

    expectConversation(crew).toBe(() => crew.lightHeaters());
  });

  it("should stand the crew down when the night stays just above zero (rule 2)", async () => {
    const crew = mock<Crew>("crew");
    const station = Any.string();

    await new FrostGuard(aForecastFor(station, [0.01]), crew).check(station);

    expectConversation(crew).toBe(() => crew.standDown());
  });

  it("should send the crew to look when nothing is known (rule 3)", async () => {
    const crew = mock<Crew>("crew");
    const station = Any.string();

    await new FrostGuard(aForecastFor(station, []), crew).check(station);

    expectConversation(crew).toBe(() => crew.goAndLook());
  });

  it("should fail as the forecast fails, and tell the crew nothing (rule 4)", async () => {
    const [forecast, crew] = [mock<Forecast>("forecast"), mock<Crew>("crew")];
    const failure = Any.error();
    forecast.temperaturesAt.mockRejectedValue(failure);

    await expect(new FrostGuard(forecast, crew).check(Any.string())).rejects.toBe(failure);

    expectConversation(crew).toBeSilent();
  });
});
