import { awkward, fc, scenario } from "@redbar/testkit/scenarios";
import { aNight, failAt, offer } from "./acceptance/night.js";
import type * as Edge from "./src/index.js";

const anOffer = fc.record({
  sku: awkward.key(),
  cents: awkward.integer(-5, 5),
  category: fc.constantFrom("toys", "toys", "junk", "constructor"),
});

export default [
  scenario({
    name: "the page size is set",
    input: fc.oneof(awkward.integer(-3, 300, 200).map(String), fc.constantFrom("", " ", "12abc", "1.5", "Infinity")),
    runs: 20,
    async play(edge: typeof Edge, size, world) {
      const night = aNight(edge, [offer("a")], size);
      world.note(`import.pageSize is "${size}"`);
      await night.createJob().run();
      world.compare(Number(size) >= 1 && Number(size) <= 200 ? 1 : 2, "the page sizes", night.sizes());
    },
  }),
  scenario({
    name: "a job runs on two nights, and something may fail in the first",
    input: fc.record({
      offers: fc.array(anOffer, { maxLength: 7 }),
      size: fc.integer({ min: 1, max: 3 }),
      failing: fc.constantFrom("nothing", "settings", "feed", "products", "rejects"),
      error: awkward.thrown(),
    }),
    runs: 50,
    async play(edge: typeof Edge, { offers, size, failing, error }, world) {
      const { shop, createJob, failAtPage } = aNight(edge, offers, `${size}`);
      world.note(`the feed has ${JSON.stringify(offers)}, in pages of ${size}; in the first run, ${failing} fails`);
      if (failing === "settings") failAt(shop.services.settings, "get", 1, error);
      if (failing === "feed") failAtPage(offers.length > size ? 2 : 1, error);
      if (failing === "products") failAt(shop.services.products, "save", 2, error);
      if (failing === "rejects") failAt(shop.services.rejects, "add", 1, error);

      const job = createJob();
      for (const hasFailure of [failing !== "nothing", false]) {
        await job.run();
        world.compare(8, "the alerts", shop.errors.splice(0));
        world.compare(hasFailure ? 8 : 6, "what was saved", shop.saved.splice(0));
        world.compare(hasFailure ? 8 : 3, "what was rejected", shop.rejected.splice(0));
        world.compare(hasFailure ? 8 : 7, "the totals", shop.totals.splice(0));
      }
    },
  }),
];
