import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import {
  type FailureLog,
  type Office,
  ReservationEndpoint,
  type ReservationRequest,
  UnknownTrainError,
} from "../src/index.js";
import { anyRequest, anyReservation, aPostOf } from "./travellers.js";

describe("ReservationEndpoint", () => {
  it.each([1, 12])(
    "should give the office the train and a seat count of %i, and no more (rule 1)",
    async (seatCount) => {
      // GIVEN
      const trainId = Any.string();
      const asked: ReservationRequest[] = [];
      const endpoint = anEndpointOf({
        reserve: async (request) => {
          asked.push(request);
          return anyReservation();
        },
      });

      // WHEN
      await endpoint.handle(aPostOf({ trainId, seatCount, discount: Any.integer() }));

      // THEN
      expect(asked).toEqual([{ trainId, seatCount }]);
    },
  );

  it.each([
    { outcome: "reservation", status: 201, fields: {} },
    { outcome: "refusal", status: 409, fields: { reservationId: null, tickets: [] } },
  ])("should send a $outcome with status $status (rule 2)", async ({ status, fields }) => {
    // GIVEN
    const answer = { ...anyReservation(), ...fields };
    const endpoint = anEndpointOf({ reserve: async () => answer });

    // WHEN
    const response = await endpoint.handle(aPostOf(anyRequest()));

    // THEN
    expect(response.status).toBe(status);
    expect(await response.json()).toEqual(answer);
  });

  it.each([
    "two seats, please",
    "null",
    '{"seatCount": 2}',
    '{"trainId": "", "seatCount": 2}',
    '{"trainId": 7, "seatCount": 2}',
    '{"trainId": "express"}',
    '{"trainId": "express", "seatCount": 0}',
    '{"trainId": "express", "seatCount": -1}',
    '{"trainId": "express", "seatCount": 1.5}',
    '{"trainId": "express", "seatCount": "2"}',
  ])("should turn away the body %s (rule 3)", async (body) => {
    // GIVEN
    const office = mock<Office>("office");

    // WHEN
    const response = await anEndpointOf(office).handle(aPostOf(body));

    // THEN
    expect(response.status).toBe(400);
    expectConversation(office).toBeSilent();
  });

  it.each(["/", "/reservations/all"])("should know nothing of the path %s (rule 4)", async (path) => {
    // GIVEN
    const office = mock<Office>("office");

    // WHEN
    const response = await anEndpointOf(office).handle(aPostOf(anyRequest(), { path }));

    // THEN
    expect(response.status).toBe(404);
    expectConversation(office).toBeSilent();
  });

  it("should allow no method but POST (rule 4)", async () => {
    // GIVEN
    const office = mock<Office>("office");

    // WHEN
    const response = await anEndpointOf(office).handle(aPutOf(anyRequest()));

    // THEN
    expect(response.status).toBe(405);
    expect(response.headers.get("allow")).toBe("POST");
    expectConversation(office).toBeSilent();
  });

  it("should treat an unknown train as the traveller's mistake (rule 5)", async () => {
    // GIVEN
    const log = mock<FailureLog>("log");
    const endpoint = anEndpointOf(anOfficeFailingWith(new UnknownTrainError(Any.string())), log);

    // WHEN
    const response = await endpoint.handle(aPostOf(anyRequest()));

    // THEN
    expect(response.status).toBe(404);
    expectConversation(log).toBeSilent();
  });

  it("should tell the log of any other failure, and not the traveller (rule 5)", async () => {
    // GIVEN
    const log = mock<FailureLog>("log");
    const failure = Any.error();
    const endpoint = anEndpointOf(anOfficeFailingWith(failure), log);

    // WHEN
    const response = await endpoint.handle(aPostOf(anyRequest()));

    // THEN
    expect(response.status).toBe(500);
    expect(await response.text()).not.toContain(failure.message);
    expect(log.failed).toHaveBeenCalledExactlyOnceWith(failure);
  });

  it.each([
    { problem: "a bad body", request: () => aPostOf({}) },
    { problem: "an unknown path", request: () => aPostOf(anyRequest(), { path: "/" }) },
    { problem: "another method", request: () => aPutOf(anyRequest()) },
    { problem: "an unknown train", failure: () => new UnknownTrainError(Any.string()) },
    { problem: "a failure" },
  ])("should explain $problem (rule 6)", async ({ request = () => aPostOf(anyRequest()), failure = Any.error }) => {
    // GIVEN
    const endpoint = anEndpointOf(anOfficeFailingWith(failure()));

    // WHEN
    const response = await endpoint.handle(request());

    // THEN
    expect(await response.json()).toMatchObject({ error: expect.stringMatching(/\S/) });
  });
});

function anEndpointOf(office: Office, log = Any.role<FailureLog>("log")) {
  return new ReservationEndpoint(office, log);
}

function anOfficeFailingWith(failure: Error): Office {
  return { reserve: () => Promise.reject(failure) };
}

function aPutOf(body: unknown) {
  return new Request(aPostOf(body), { method: "PUT" });
}
