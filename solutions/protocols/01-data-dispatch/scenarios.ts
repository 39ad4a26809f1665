import { awkward, fc, outcomeOf, scenario } from "@redbar/testkit/scenarios";

type Code = typeof import("./src/index.js");

const dispatch = fc.record({
  data: fc.uint8Array({ maxLength: 6 }),
  fails: fc.constantFrom("nothing", "send", "open"),
  error: awkward.thrown(),
});

export default [
  scenario({
    name: "several dispatches over a channel that sometimes fails",
    input: fc.array(dispatch, { minLength: 1, maxLength: 4 }),
    play({ DataDispatch }: Code, dispatches, world) {
      let heard: string[] = [];
      let sent: number[];
      let current = dispatches[0];
      const hear = (message: string): void => {
        heard.push(message);
        if (message === current.fails) throw current.error;
      };
      const channel = world.role("channel", {
        open: () => hear("open"),
        send(data: Uint8Array) {
          sent = [...data];
          hear("send");
        },
        close: () => hear("close"),
      });

      const station = new DataDispatch(channel);
      world.compare(1, "what the channel has heard", heard);

      for (current of dispatches) {
        const { data, fails, error } = current;
        const rule = { nothing: data.length > 0 ? 2 : 4, send: 5, open: 6 }[fails];
        [heard, sent] = [[], []];
        const outcome = outcomeOf(() => station.dispatch(data));
        world.compare(rule, "what the channel heard in this dispatch", heard);
        world.compare(3, "the bytes that were sent", sent);
        world.compare(rule, "whether dispatch returned or threw", outcome.state);
        if (fails !== "nothing") world.check(rule, "dispatch throws the channel's own error", outcome.error === error);
      }
    },
  }),

  scenario({
    name: "a long part of a larger array is dispatched twice",
    input: fc.constantFrom(1, 300, 70_000),
    runs: 6,
    play({ DataDispatch }: Code, length, world) {
      const data = Uint8Array.from({ length: length + 2 }, (_, index) => index).subarray(1, -1);
      const expected = data.join();
      const sent: string[] = [];
      const send = (bytes: Uint8Array): void => void sent.push(bytes.join());
      const station = new DataDispatch(world.role("channel", { open() {}, send, close() {} }));

      for (let dispatches = 1; dispatches <= 2; dispatches++) {
        station.dispatch(data);
        world.compare(2, "the number of sends so far", sent.length);
        world.check(3, "the channel is sent the same bytes", sent.at(-1) === expected);
      }
    },
  }),
];
