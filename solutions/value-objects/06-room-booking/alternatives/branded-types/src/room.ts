export type Room = string & { readonly brand: "Room" };

export function roomOf(text: string): Room {
  if (!/^ *[A-Z\d][A-Z\d ]*$/i.test(text)) throw new RangeError(`No such room: ${text}`);
  return text.replaceAll(" ", "").toUpperCase() as Room;
}
