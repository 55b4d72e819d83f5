/** Gives `origin` back, or throws unless it is written as a browser sends it: any other spelling would never match. */
export function checkedOrigin(owner: string, origin: unknown): string {
  const url = typeof origin === "string" && URL.canParse(origin) ? new URL(origin) : undefined;
  const plain = url?.host && !url.host.includes("*") ? `${url.protocol}//${url.host}` : undefined;
  if (plain !== undefined && plain === origin) return plain;
  throw new TypeError(
    `${owner} needs origins such as "${plain ?? "https://app.example.com"}", with no path or wildcard, ` +
      `but got ${typeof origin === "string" ? JSON.stringify(origin) : String(origin)}.`,
  );
}
