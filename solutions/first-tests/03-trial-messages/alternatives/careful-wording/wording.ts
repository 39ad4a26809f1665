export function pleaseWait(userName: string, subject: string): string {
  return sentence("Please wait", userName, `we are importing ${subject}`);
}

export function done(userName: string, count: number): string {
  return sentence("Done", userName, `${records(count)} imported`);
}

export function records(count: number): string {
  if (!Number.isInteger(count) || count < 0) throw new RangeError(`Not a count of records: ${count}`);
  return `${count} record${count === 1 ? "" : "s"}`;
}

function sentence(opening: string, userName: string, news: string): string {
  return `${[opening, userName.trim()].filter(Boolean).join(", ")}: ${news}.`;
}
