import { Any, expectConversation, inAnyOrder, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type CopyLog, CopyOperation, type Destination, type Source } from "../src/index.js";

describe("CopyOperation", () => {
  it("should write each file with its own content (rule 6)", () => {
    // GIVEN
    const files = Any.arrayOf(anyFile);
    const destination = aDestinationHolding();

    // WHEN
    aCopyOperation({ source: aSourceOf(...files), destination }).run();

    // THEN
    expectConversation(destination).toBeInAnyOrder(() => {
      for (const { name, content } of files) destination.write(name, content);
    });
  });

  it("should leave a file that is already there, and go on with the others (rule 7)", () => {
    // GIVEN
    const [first, existing, last] = Any.arrayOf(anyFile);
    const destination = aDestinationHolding(existing);

    // WHEN
    aCopyOperation({ source: aSourceOf(first, existing, last), destination }).run();

    // THEN
    const written = destination.write.mock.calls.map(([name]) => name);
    expect(written.toSorted()).toEqual([first.name, last.name].toSorted());
  });

  it("should log each skipped file, and then how many it copied (rule 8)", () => {
    // GIVEN
    const [existing, fresh] = [Any.arrayOf(anyFile, 2), Any.arrayOf(anyFile, 3)];
    const log = mock<CopyLog>("log");

    // WHEN
    aCopyOperation({
      source: aSourceOf(...fresh, ...existing),
      destination: aDestinationHolding(...existing),
      log,
    }).run();

    // THEN
    expectConversation(log).toBe(() => {
      inAnyOrder(() => existing.forEach(({ name }) => log.skipped(name)));
      log.finished(fresh.length);
    });
  });

  it("should report that it has finished only when the files are written (rule 8)", () => {
    // GIVEN
    const file = anyFile();
    const destination = aDestinationHolding();
    const log = mock<CopyLog>("log");

    // WHEN
    aCopyOperation({ source: aSourceOf(file), destination, log }).run();

    // THEN
    expectConversation(destination, log).toBe(() => {
      destination.write(file.name, file.content);
      log.finished(1);
    });
  });
});

interface File {
  name: string;
  content: string;
}

function aCopyOperation(parts: { source: Source; destination: Destination; log?: CopyLog }) {
  return new CopyOperation(parts.source, parts.destination, parts.log ?? Any.role<CopyLog>("log"));
}

function aSourceOf(...files: File[]): Source {
  return {
    names: () => files.map(({ name }) => name),
    read: (name) => files.find((file) => file.name === name)!.content,
  };
}

function aDestinationHolding(...files: File[]) {
  const destination = mock<Destination>("destination");
  destination.has.mockImplementation((name) => files.some((file) => file.name === name));
  return destination;
}

function anyFile(): File {
  return { name: Any.string(), content: Any.string() };
}
