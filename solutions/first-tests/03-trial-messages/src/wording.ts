export function pleaseWait(userName: string, subject: string): string {
  return `Please wait${addressing(userName)}: we are importing ${subject}.`;
}

export function done(userName: string, count: number): string {
  return `Done${addressing(userName)}: ${records(count)} imported.`;
}

export function records(count: number): string {
  return count === 1 ? "1 record" : `${count} records`;
}

function addressing(userName: string): string {
  return userName === "" ? "" : `, ${userName}`;
}
