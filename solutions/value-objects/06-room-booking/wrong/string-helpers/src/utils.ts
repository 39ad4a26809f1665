export function norm(room: string): string {
  const code = room.replaceAll(" ", "");
  if (!/^[A-Za-z0-9]+$/.test(code)) throw new RangeError(`Not a room: ${room}`);
  return code.toUpperCase();
}
export function pad(time: string): string {
  if (!/^\d\d?:[0-5]\d-\d\d?:[0-5]\d$/.test(time) || mins(time, 0) >= mins(time, 1) || mins(time, 1) > 1440)
    throw new RangeError(`Not a time: ${time}`);
  return time
    .split("-")
    .map((part) => part.padStart(5, "0"))
    .join("-");
}
function mins(time: string, i: number): number {
  const [h, m] = String(time.split("-")[i]).split(":");
  return Number(h) * 60 + Number(m);
}
export function clash(a: string, b: string, gap: number): boolean {
  return mins(a, 0) < mins(b, 1) + gap && mins(b, 0) < mins(a, 1) + gap;
}
