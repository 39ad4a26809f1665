export const image = Uint8Array.of(7, 8, 9);

export const callsTo = (serial: string, ...calls: string[]): string[] => calls.map((call) => `${serial} ${call}`);

/** Gives the answer, or the error. */
export function resultOf(update: () => string): unknown {
  try {
    return update();
  } catch (error) {
    return error;
  }
}
