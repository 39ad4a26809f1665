import { Any, mock, throwing } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import type { Offer } from "../src/given/offer.js";
import type { Alerts, Categories, Journal, Products, Rejects, Settings } from "../src/given/services.js";
import type { Feed } from "../src/given/vendor/cursor-feed.js";
import { createImportJob } from "../src/index.js";

describe("The import job", () => {
  it.each([1, 200])("should ask for pages of %i when that is set", async (size) => {
    // GIVEN
    const { feed, settings, categories, products, rejects, journal, alerts } = sevenMocks();
    settings.get.calledWith("import.pageSize").mockReturnValue(`${size}`);
    feed.list.mockResolvedValue({ entries: [{ offer: anOffer() }], next: null });
    categories.exists.mockReturnValue(true);

    // WHEN
    await createImportJob({ feed, settings, categories, products, rejects, journal, alerts }).run();

    // THEN
    expect(feed.list).toHaveBeenCalledWith(expect.objectContaining({ limit: size }));
  });

  it.each([undefined, "0", "201", "2.5"])("should ask for pages of 50 when the setting is %j", async (setting) => {
    // GIVEN
    const { feed, settings, categories, products, rejects, journal, alerts } = sevenMocks();
    settings.get.calledWith("import.pageSize").mockReturnValue(setting);
    feed.list.mockResolvedValue({ entries: [{ offer: anOffer() }], next: null });
    categories.exists.mockReturnValue(true);

    // WHEN
    await createImportJob({ feed, settings, categories, products, rejects, journal, alerts }).run();

    // THEN
    expect(feed.list).toHaveBeenCalledWith(expect.objectContaining({ limit: 50 }));
  });

  it("should save the offers of every page", async () => {
    // GIVEN
    const { feed, settings, categories, products, rejects, journal, alerts } = sevenMocks();
    const [first, second] = [anOffer(), anOffer()];
    settings.get.calledWith("import.pageSize").mockReturnValue("1");
    feed.list.mockImplementation(async ({ after }) =>
      after === "more" ? { entries: [{ offer: second }], next: null } : { entries: [{ offer: first }], next: "more" },
    );
    categories.exists.mockReturnValue(true);

    // WHEN
    await createImportJob({ feed, settings, categories, products, rejects, journal, alerts }).run();

    // THEN
    expect(products.save.mock.calls).toEqual([[first], [second]]);
  });

  it("should save an offer for one cent", async () => {
    // GIVEN
    const { feed, settings, categories, products, rejects, journal, alerts } = sevenMocks();
    const offer = anOffer({ cents: 1 });
    settings.get.calledWith("import.pageSize").mockReturnValue("10");
    feed.list.mockResolvedValue({ entries: [{ offer }], next: null });
    categories.exists.mockReturnValue(true);

    // WHEN
    await createImportJob({ feed, settings, categories, products, rejects, journal, alerts }).run();

    // THEN
    expect(products.save).toHaveBeenCalledExactlyOnceWith(offer);
    expect(rejects.add).not.toHaveBeenCalled();
  });

  it("should reject an offer that costs nothing", async () => {
    // GIVEN
    const { feed, settings, categories, products, rejects, journal, alerts } = sevenMocks();
    const offer = anOffer({ cents: 0 });
    settings.get.calledWith("import.pageSize").mockReturnValue("10");
    feed.list.mockResolvedValue({ entries: [{ offer }], next: null });
    categories.exists.mockReturnValue(true);

    // WHEN
    await createImportJob({ feed, settings, categories, products, rejects, journal, alerts }).run();

    // THEN
    expect(rejects.add).toHaveBeenCalledExactlyOnceWith(offer, "price");
    expect(products.save).not.toHaveBeenCalled();
  });

  it("should reject an offer whose category does not exist", async () => {
    // GIVEN
    const { feed, settings, categories, products, rejects, journal, alerts } = sevenMocks();
    const offer = anOffer();
    settings.get.calledWith("import.pageSize").mockReturnValue("10");
    feed.list.mockResolvedValue({ entries: [{ offer }], next: null });
    categories.exists.mockReturnValue(false);

    // WHEN
    await createImportJob({ feed, settings, categories, products, rejects, journal, alerts }).run();

    // THEN
    expect(rejects.add).toHaveBeenCalledExactlyOnceWith(offer, "category");
    expect(products.save).not.toHaveBeenCalled();
  });

  it("should tell the journal the totals", async () => {
    // GIVEN
    const { feed, settings, categories, products, rejects, journal, alerts } = sevenMocks();
    settings.get.calledWith("import.pageSize").mockReturnValue("10");
    feed.list.mockResolvedValue({
      entries: [{ offer: anOffer() }, { offer: anOffer({ cents: 0 }) }, { offer: anOffer() }],
      next: null,
    });
    categories.exists.mockReturnValue(true);

    // WHEN
    await createImportJob({ feed, settings, categories, products, rejects, journal, alerts }).run();

    // THEN
    expect(journal.finished).toHaveBeenCalledExactlyOnceWith({ saved: 2, rejected: 1 });
    expect(alerts.raise).not.toHaveBeenCalled();
  });

  it("should raise an alert when saving fails", async () => {
    // GIVEN
    const { feed, settings, categories, products, rejects, journal, alerts } = sevenMocks();
    const failure = Any.error();
    products.save.mockImplementation(throwing(failure));
    settings.get.calledWith("import.pageSize").mockReturnValue("10");
    feed.list.mockResolvedValue({ entries: [{ offer: anOffer() }], next: null });
    categories.exists.mockReturnValue(true);

    // WHEN
    await createImportJob({ feed, settings, categories, products, rejects, journal, alerts }).run();

    // THEN
    expect(alerts.raise).toHaveBeenCalledExactlyOnceWith(failure);
    expect(journal.finished).not.toHaveBeenCalled();
  });
});

function sevenMocks() {
  return {
    feed: mock<Feed>("feed"),
    settings: mock<Settings>("settings"),
    categories: mock<Categories>("categories"),
    products: mock<Products>("products"),
    rejects: mock<Rejects>("rejects"),
    journal: mock<Journal>("journal"),
    alerts: mock<Alerts>("alerts"),
  };
}

function anOffer(details: Partial<Offer> = {}): Offer {
  return { sku: Any.string(), cents: Any.integer(), category: Any.string(), ...details };
}
