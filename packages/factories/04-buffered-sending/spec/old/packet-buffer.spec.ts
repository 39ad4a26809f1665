import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import type { Connection, Network } from "../../src/index.js";
import { PacketBuffer } from "../../src/old/packet-buffer.js";

describe("PacketBuffer", () => {
  it("should write its packets to a connection, which it never sees itself", () => {
    // GIVEN
    const [network, connection] = [mock<Network>("network"), mock<Connection>("connection")];
    const [host, port] = [Any.string(), Any.integer()];
    network.connect.calledWith(host, port).mockReturnValue(connection);
    const buffer = new PacketBuffer(network, host, port);
    const [first, second] = [Any.bytes(), Any.bytes()];
    buffer.add(first);
    buffer.add(second);

    // WHEN
    buffer.drain();

    // THEN
    expectConversation(connection).toBe(() => {
      connection.write(first);
      connection.write(second);
      connection.end();
    });
  });
});
