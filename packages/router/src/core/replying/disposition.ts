/** Folders, control characters, and the marks that reverse text, by which `fdp.exe` is made to read `exe.pdf`. */
const unfitInName = /[/\\\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

/** The `Content-Disposition` that saves a body under `name` (RFC 6266). */
export function attachment(name: string): string {
  const safe = name.toWellFormed().replace(unfitInName, "_");
  // For clients that read only `filename`, as curl does. Some of them take % for an escape, or ; for the end.
  const plain = safe
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/[^ -~]|["%;]/gu, "_");
  if (plain === safe) return `attachment; filename="${plain}"`;
  const escaped = encodeURIComponent(safe).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  return `attachment; filename="${plain}"; filename*=UTF-8''${escaped}`;
}
