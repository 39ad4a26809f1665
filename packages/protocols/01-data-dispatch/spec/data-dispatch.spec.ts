import { Any, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Channel, DataDispatch } from "../src/index.js";

describe("DataDispatch", () => {
  it("should send the data through the channel", () => {
    // GIVEN
    const channel = mock<Channel>("channel");
    const dispatch = new DataDispatch(channel);
    const data = Any.bytes();

    // WHEN
    dispatch.dispatch(data);

    // THEN
    expect(channel.send).toHaveBeenCalledWith(data);
  });
});
