import type { Updater } from "./given/updater.js";

export interface Device {
  pageSize: number;
  /** Says whether the image was verified. */
  flash(image: Uint8Array, pages: Iterable<[number, Uint8Array]>): boolean;
}

export type Watch = (serial: string, length: number) => (pages: Uint8Array[]) => Iterable<[number, Uint8Array]>;

export function updaterOver(connect: (serial: string) => Device, watch: Watch): Updater {
  return {
    update(serial, image) {
      if (!image.length) return "empty";
      const { pageSize, flash } = connect(serial);
      const pages = Array.from({ length: Math.ceil(image.length / pageSize) }, (_, number) =>
        image.slice(number * pageSize, (number + 1) * pageSize),
      );
      const watched = watch(serial, image.length);
      const attempt = (): boolean => flash(image, watched(pages));
      return attempt() || attempt() || attempt() ? "updated" : "corrupt";
    },
  };
}
