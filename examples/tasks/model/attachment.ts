import { dto, type Field, field } from "@silverback/schema";
import { rule } from "@silverback/validate";

export const largestAttachmentMiB = 5;
const longestName = 255;

/** An upload of any type: it is only ever sent back as a download. */
export const attachmentFile: Field<File> = field.file({ maxSize: largestAttachmentMiB * 1024 * 1024 }).check(
  rule<File>("fileName", (file) => [...file.name].length <= longestName, {
    message: `must have a name of at most ${longestName} characters`,
    param: longestName,
  }),
);

/** What a task tells of its attachment. */
export class AttachmentSummary extends dto({
  name: field.string(),
  size: field.int().describe("In bytes."),
}) {}

/** A stored file. Its name is text to show, never a path. */
export interface Attachment {
  readonly name: string;
  readonly content: Uint8Array;
}

/** Reads an upload, which is gone once its request is answered. */
export async function attachmentOf(file: File): Promise<Attachment> {
  return { name: file.name, content: new Uint8Array(await file.arrayBuffer()) };
}
