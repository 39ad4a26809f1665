import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Sessions, UnknownFrame, Version1Messages, Version2Messages } from "../src/index.js";
import { aFrame, anySessionId } from "./frames.js";

const VERSION_1 = {
  version: 1,
  Factory: Version1Messages,
  init: 0x01,
  end: 0x02,
  payload: 0x04,
  unknown: [0, 0x08, 0x09, 0x84],
};
const VERSION_2 = { version: 2, Factory: Version2Messages, init: 1, end: 2, payload: 3, unknown: [0, 5, 0x81] };
const REFRESH = 4;

describe.each([VERSION_1, VERSION_2])("The factory for version $version", ({ Factory, unknown, ...headers }) => {
  it.each(["init", "payload", "end"] as const)(
    "should leave the sessions alone while it creates %s (rule 1)",
    (kind) => {
      // GIVEN
      const sessions = mock<Sessions>("sessions");

      // WHEN
      new Factory(sessions, Any.integer()).createFrom(aFrame(headers[kind]), Any.string());

      // THEN
      expectConversation(sessions).toBeSilent();
    },
  );

  it("should create a message that starts the session for its sender (rule 2)", () => {
    // GIVEN
    const sessions = mock<Sessions>("sessions");
    const [id, sender, lifetime] = [anySessionId(), Any.string(), Any.integer()];

    // WHEN
    new Factory(sessions, lifetime).createFrom(aFrame(headers.init, id), sender).handle();

    // THEN
    expectConversation(sessions).toBe(() => {
      sessions.start(id, sender, lifetime);
    });
  });

  it.each([0, 8])("should create a message that delivers a payload of %i bytes (rule 3)", (length) => {
    // GIVEN
    const sessions = mock<Sessions>("sessions");
    const [id, payload] = [anySessionId(), Any.bytes(length)];

    // WHEN
    new Factory(sessions, Any.integer()).createFrom(aFrame(headers.payload, id, payload), Any.string()).handle();

    // THEN
    expectConversation(sessions).toBe(() => {
      sessions.deliver(id, payload);
    });
  });

  it("should create a message that ends the session (rule 4)", () => {
    // GIVEN
    const sessions = mock<Sessions>("sessions");
    const id = anySessionId();

    // WHEN
    new Factory(sessions, Any.integer()).createFrom(aFrame(headers.end, id), Any.string()).handle();

    // THEN
    expectConversation(sessions).toBe(() => {
      sessions.end(id);
    });
  });

  it("should read the session id from two bytes, the high one first (rule 9)", () => {
    // GIVEN
    const sessions = mock<Sessions>("sessions");
    const frame = Uint8Array.of(headers.end, 0xfe, 0x81);

    // WHEN
    new Factory(sessions, Any.integer()).createFrom(frame, Any.string()).handle();

    // THEN
    expectConversation(sessions).toBe(() => {
      sessions.end(0xfe81);
    });
  });

  it.each(unknown)("should refuse the header %i (rule 7)", (header) => {
    // GIVEN
    const factory = new Factory(Any.role<Sessions>(), Any.integer());

    // WHEN
    const creating = () => factory.createFrom(aFrame(header), Any.string());

    // THEN
    expect(creating).toThrow(UnknownFrame);
  });

  it.each([0, 2])("should refuse a frame of %i bytes (rule 7)", (length) => {
    // GIVEN
    const factory = new Factory(Any.role<Sessions>(), Any.integer());

    // WHEN
    const creating = () => factory.createFrom(aFrame(headers.end).slice(0, length), Any.string());

    // THEN
    expect(creating).toThrow(UnknownFrame);
  });

  it("should create a message that keeps its sender when another is created (rule 8)", () => {
    // GIVEN
    const sessions = mock<Sessions>("sessions");
    const [id, sender, lifetime] = [anySessionId(), Any.string(), Any.integer()];
    const factory = new Factory(sessions, lifetime);
    const message = factory.createFrom(aFrame(headers.init, id), sender);

    // WHEN
    factory.createFrom(aFrame(headers.init), Any.string());
    message.handle();

    // THEN
    expectConversation(sessions).toBe(() => {
      sessions.start(id, sender, lifetime);
    });
  });

  it("should create a message that keeps its bytes when the frame is overwritten (rule 8)", () => {
    // GIVEN
    const sessions = mock<Sessions>("sessions");
    const [id, payload] = [anySessionId(), Any.bytes()];
    const frame = aFrame(headers.payload, id, payload);
    const message = new Factory(sessions, Any.integer()).createFrom(frame, Any.string());

    // WHEN
    frame.fill(0);
    message.handle();

    // THEN
    expectConversation(sessions).toBe(() => {
      sessions.deliver(id, payload);
    });
  });
});

describe("The factory for version 1 alone (rule 6)", () => {
  it("should start, deliver and end, in that order, for a frame with all flags set", () => {
    // GIVEN
    const sessions = mock<Sessions>("sessions");
    const [id, payload, sender, lifetime] = [anySessionId(), Any.bytes(), Any.string(), Any.integer()];
    const frame = aFrame(VERSION_1.init | VERSION_1.payload | VERSION_1.end, id, payload);

    // WHEN
    new Version1Messages(sessions, lifetime).createFrom(frame, sender).handle();

    // THEN
    expectConversation(sessions).toBe(() => {
      sessions.start(id, sender, lifetime);
      sessions.deliver(id, payload);
      sessions.end(id);
    });
  });

  it("should deliver nothing for a frame that only starts and ends", () => {
    // GIVEN
    const sessions = mock<Sessions>("sessions");
    const [id, sender, lifetime] = [anySessionId(), Any.string(), Any.integer()];
    const frame = aFrame(VERSION_1.init | VERSION_1.end, id);

    // WHEN
    new Version1Messages(sessions, lifetime).createFrom(frame, sender).handle();

    // THEN
    expectConversation(sessions).toBe(() => {
      sessions.start(id, sender, lifetime);
      sessions.end(id);
    });
  });
});

describe("The factory for version 2 alone", () => {
  it("should leave the sessions alone while it creates a refresh (rule 1)", () => {
    // GIVEN
    const sessions = mock<Sessions>("sessions");

    // WHEN
    new Version2Messages(sessions, Any.integer()).createFrom(aFrame(REFRESH), Any.string());

    // THEN
    expectConversation(sessions).toBeSilent();
  });

  it("should create a message that extends the session by its lifetime (rule 5)", () => {
    // GIVEN
    const sessions = mock<Sessions>("sessions");
    const [id, lifetime] = [anySessionId(), Any.integer()];

    // WHEN
    new Version2Messages(sessions, lifetime).createFrom(aFrame(REFRESH, id), Any.string()).handle();

    // THEN
    expectConversation(sessions).toBe(() => {
      sessions.extend(id, lifetime);
    });
  });
});
