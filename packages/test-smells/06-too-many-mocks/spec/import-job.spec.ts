import { Any, mock, throwing } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import type { Offer } from "../src/given/offer.js";
import type { Alerts, Categories, Journal, Products, Rejects, Settings } from "../src/given/services.js";
import type { Feed } from "../src/given/vendor/numbered-feed.js";
import { createImportJob } from "../src/index.js";

describe("The import job", () => {
  it.each([1, 200])("should ask for pages of %i when that is set", async (size) => {
    // GIVEN
    const { feed, settings, categories, products, rejects, journal, alerts } = sevenMocks();
    settings.get.calledWith("import.pageSize").mockReturnValue(`${size}`);
    feed.fetch
      .mockResolvedValue({ offers: [], pageCount: 1 })
      .mockResolvedValueOnce({ offers: [anOffer()], pageCount: 1 });
    categories.exists.mockReturnValue(true);

    // WHEN
    await createImportJob({ feed, settings, categories, products, rejects, journal, alerts }).run();

    // THEN
    expect(feed.fetch).toHaveBeenCalledWith(expect.objectContaining({ size }));
  });

  it.each([undefined, "0", "201", "2.5"])("should ask for pages of 50 when the setting is %j", async (setting) => {
    // GIVEN
    const { feed, settings, categories, products, rejects, journal, alerts } = sevenMocks();
    settings.get.calledWith("import.pageSize").mockReturnValue(setting);
    feed.fetch
      .mockResolvedValue({ offers: [], pageCount: 1 })
      .mockResolvedValueOnce({ offers: [anOffer()], pageCount: 1 });
    categories.exists.mockReturnValue(true);

    // WHEN
    await createImportJob({ feed, settings, categories, products, rejects, journal, alerts }).run();

    // THEN
    expect(feed.fetch).toHaveBeenCalledWith(expect.objectContaining({ size: 50 }));
  });

  it("should save the offers of every page", async () => {
    // GIVEN
    const { feed, settings, categories, products, rejects, journal, alerts } = sevenMocks();
    const [first, second] = [anOffer(), anOffer()];
    settings.get.calledWith("import.pageSize").mockReturnValue("1");
    feed.fetch.mockImplementation(async ({ page }) => ({
      offers: [first, second].slice(page - 1, page),
      pageCount: 2,
    }));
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
    feed.fetch.mockResolvedValue({ offers: [], pageCount: 1 }).mockResolvedValueOnce({ offers: [offer], pageCount: 1 });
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
    feed.fetch.mockResolvedValue({ offers: [], pageCount: 1 }).mockResolvedValueOnce({ offers: [offer], pageCount: 1 });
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
    feed.fetch.mockResolvedValue({ offers: [], pageCount: 1 }).mockResolvedValueOnce({ offers: [offer], pageCount: 1 });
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
    feed.fetch
      .mockResolvedValue({ offers: [], pageCount: 1 })
      .mockResolvedValueOnce({ offers: [anOffer(), anOffer({ cents: 0 }), anOffer()], pageCount: 1 });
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
    feed.fetch
      .mockResolvedValue({ offers: [], pageCount: 1 })
      .mockResolvedValueOnce({ offers: [anOffer()], pageCount: 1 });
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
