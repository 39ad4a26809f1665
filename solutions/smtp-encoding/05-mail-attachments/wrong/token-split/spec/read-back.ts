import { simpleParser, type StructuredHeader } from "mailparser";

/** What a mail program makes of a message. */
export async function readBack(message: string) {
  const mail = await simpleParser(message, { skipTextToHtml: true, skipImageLinks: true });
  return {
    subject: mail.subject,
    text: mail.text ?? "",
    attachments: mail.attachments.map(({ headers, content }) => {
      const type = headers.get("content-type") as StructuredHeader | undefined;
      const disposition = headers.get("content-disposition") as StructuredHeader | undefined;
      return {
        type: type?.value,
        disposition: disposition?.value,
        name: disposition?.params.filename,
        nameInType: type?.params.name,
        content,
      };
    }),
  };
}
