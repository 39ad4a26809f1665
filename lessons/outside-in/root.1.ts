export function lunchBot(): { hear(): void } {
  return { hear() {} };
}
