import type { KeyValueStore } from "../given/vendor/key-value-store.js";

/** The records of one kind, such as `loan`. */
export class JsonRecords<Content> {
  constructor(
    private readonly store: KeyValueStore,
    private readonly kind: string,
  ) {}

  async find(id: string): Promise<Content | undefined> {
    const text = await this.store.get(`${this.kind}:${id}`);
    return text === null ? undefined : (JSON.parse(text) as Content);
  }

  async get(id: string): Promise<Content> {
    return (await this.find(id)) as Content;
  }

  async change(id: string, changed: (record: Content) => Content): Promise<void> {
    await this.store.set(`${this.kind}:${id}`, JSON.stringify(changed(await this.get(id))));
  }
}
