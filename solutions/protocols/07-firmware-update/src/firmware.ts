export interface Page {
  address: number;
  bytes: Uint8Array;
}

export interface Firmware {
  readonly image: Uint8Array;
  eachPage(pageSize: number, write: (page: Page) => void): void;
}

export function firmwareOf(image: Uint8Array): Firmware {
  return {
    image,
    eachPage(pageSize, write) {
      for (let address = 0; address < image.length; address += pageSize)
        write({ address, bytes: image.subarray(address, address + pageSize) });
    },
  };
}
