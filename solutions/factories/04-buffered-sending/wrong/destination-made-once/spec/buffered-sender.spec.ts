import { Any, mock } from "@redbar/testkit";
import { expect, it } from "vitest";
import { BufferedSender, type Destination } from "../src/index.js";

it("should send a waiting packet", () => {
  const [destination, packet] = [mock<Destination>("destination"), Any.bytes()];
  const sender = new BufferedSender({ create: () => destination });
  sender.add(packet);

  sender.drain();

  expect(destination.send).toHaveBeenCalledWith(packet);
});
