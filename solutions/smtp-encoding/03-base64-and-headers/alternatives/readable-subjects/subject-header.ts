export function subjectHeader(subject: string): string {
  if (subject === "") return "Subject:";
  if (/^[!-~]([ -~]{0,200}[!-~])?$/.test(subject) && !subject.includes("=?")) return `Subject: ${subject}`;
  const payloads: string[] = [];
  for (const quoted of Array.from(subject, quote)) {
    const last = payloads.pop() ?? "";
    payloads.push(...(last.length + quoted.length > 63 ? [last, quoted] : [last + quoted]));
  }
  return `Subject:${payloads.map((payload) => `\r\n\t=?utf-8?q?${payload}?=`).join("")}`;
}

function quote(character: string): string {
  if (/[A-Za-z0-9]/.test(character)) return character;
  return character === " " ? "_" : Buffer.from(character).toString("hex").toUpperCase().replace(/../g, "=$&");
}
