import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import { type Connection, type Network, NetworkDestinations } from "../src/index.js";

describe("NetworkDestinations (rule 7)", () => {
  it("should not connect until a destination is wanted", () => {
    // GIVEN
    const network = mock<Network>("network");

    // WHEN
    new NetworkDestinations(network, Any.string(), Any.integer());

    // THEN
    expectConversation(network).toBeSilent();
  });

  it("should give each destination its own connection to the host and port", () => {
    // GIVEN
    const network = mock<Network>("network");
    const [first, second] = [mock<Connection>("first"), mock<Connection>("second")];
    const [host, port, packet] = [Any.string(), Any.integer(), Any.bytes()];
    network.connect.calledWith(host, port).mockReturnValueOnce(first).mockReturnValueOnce(second);
    const factory = new NetworkDestinations(network, host, port);

    // WHEN
    factory.create().close();
    factory.create().send(packet);

    // THEN
    expectConversation(first, second).toBe(() => {
      first.end();
      second.write(packet);
    });
  });
});
